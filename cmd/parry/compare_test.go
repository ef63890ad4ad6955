//go:build unix

package main

import (
	"encoding/csv"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"
)

const smallScenario = `
version: 1
duration: 15s
zones: [{at: [0, 0]}]
lasers: [{at: [400, 0]}]
salvos: [{from: [2000, 0], aim: [0, 0], flight: 12s, count: 3}]
`

// inFolder returns a shell command that runs beside a small scenario.
func inFolder(t *testing.T, dir, line string) *exec.Cmd {
	t.Helper()
	if err := os.WriteFile(filepath.Join(dir, "small.yaml"), []byte(smallScenario), 0o666); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), "sh", "-c", line)
	cmd.Dir = dir
	return cmd
}

func succeed(t *testing.T, dir, line string) string {
	t.Helper()
	out, err := inFolder(t, dir, line).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", line, err, out)
	}
	return string(out)
}

// studyRows returns the rows of runs.csv by column, without the timings.
func studyRows(t *testing.T, dir string) (rows []map[string]string) {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(dir, "runs.csv"))
	if err != nil {
		t.Fatal(err)
	}
	lines, err := csv.NewReader(strings.NewReader(string(text))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, column := range lines[0] {
			if !strings.HasPrefix(column, "plan_ms") {
				row[column] = line[i]
			}
		}
		rows = append(rows, row)
	}
	return rows
}

func TestAStudyResumesToTheSameRows(t *testing.T) {
	const compare = "exec parry compare small.yaml --strategy fcfs-time --strategy fcfs-distance --jobs 2 --out out --seeds "
	whole := t.TempDir()
	succeed(t, whole, compare+"60")
	want := studyRows(t, filepath.Join(whole, "out"))

	signal := func(s os.Signal) func(*testing.T, string) {
		return func(t *testing.T, dir string) {
			cmd := inFolder(t, dir, compare+"100000") // It cannot end before the signal.
			if err := cmd.Start(); err != nil {
				t.Fatal(err)
			}
			for began := time.Now(); time.Since(began) < 20*time.Second; time.Sleep(time.Millisecond) {
				if journals, _ := filepath.Glob(filepath.Join(dir, "out", "journal", "*.jsonl")); journals != nil {
					break
				}
			}
			if err := cmd.Process.Signal(s); err != nil || cmd.Wait() == nil {
				t.Fatalf("the study was not stopped: %v", err)
			}
		}
	}
	for name, stop := range map[string]func(*testing.T, string){
		"Ctrl-C":  signal(os.Interrupt),
		"kill -9": signal(os.Kill),
		"a full disk": func(t *testing.T, dir string) { // A limit on the size of files tears a line as that does.
			cmd := inFolder(t, dir, "ulimit -f 8; "+compare+"60")
			if out, _ := cmd.CombinedOutput(); cmd.ProcessState.ExitCode() != 1 || !strings.Contains(string(out), "cannot store a run") {
				t.Fatalf("got %v and %s", cmd.ProcessState, out)
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			stop(t, dir)
			succeed(t, dir, compare+"60")
			if got := studyRows(t, filepath.Join(dir, "out")); len(got) < 120 || !reflect.DeepEqual(got[:120], want) {
				t.Errorf("got %v, want %v", got, want)
			}
		})
	}
}

func TestEveryRowAndTheWorstRunRepeatToTheirDigests(t *testing.T) {
	dir := t.TempDir()
	report := succeed(t, dir, `parry compare small.yaml --sweep horizon=2s,5s --sweep lasers.range=900,2000 --seeds 1 --out "it's out"`)
	var digests []string
	for _, row := range studyRows(t, filepath.Join(dir, "it's out")) {
		digests = append(digests, row["digest"])
		out := succeed(t, dir, `parry run "it's out"/`+row["scenario_file"]+" --strategy "+row["strategy"]+" --seed "+row["seed"])
		if row["digest"] == "" || !strings.Contains(out, row["digest"]) {
			t.Errorf("the row %v repeats as %s", row, out)
		}
	}
	_, commands, _ := strings.Cut(report, "watch it:\n")
	command, _, _ := strings.Cut(commands, "\n")
	out := succeed(t, dir, command)
	if len(digests) != 4 || !slices.ContainsFunc(digests, func(digest string) bool { return strings.Contains(out, digest) }) {
		t.Errorf("%s gave %s, want one of 4 digests %v", command, out, digests)
	}
}
