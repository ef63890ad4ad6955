package bench

import "testing"

func TestEverySuiteFillsItsTableInASmokeTest(t *testing.T) {
	for _, suite := range Suites() {
		t.Run(suite.Name, func(t *testing.T) {
			t.Parallel()
			table, err := suite.Run(t.Context(), Config{Quick: true, Progress: func(string) {}})
			if err != nil || len(table.Rows) == 0 {
				t.Fatalf("got %+v and %v", table, err)
			}
			for _, row := range table.Rows {
				if len(row) != len(table.Columns) {
					t.Errorf("the row %q does not fit the columns %q", row, table.Columns)
				}
			}
		})
	}
}
