package cli

import (
	"encoding/json"
	"fmt"
)

// instanceJSON encodes an instance as one line that begins with its "problem" key.
// The instance must encode as an object with at least one key.
func instanceJSON[I any](problem string, instance *I) ([]byte, error) {
	text, err := json.Marshal(instance)
	if err != nil {
		return nil, err
	}
	return fmt.Appendf(nil, "{\"problem\":%q,%s\n", problem, text[1:]), nil
}
