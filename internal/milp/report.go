package milp

import (
	"bufio"
	"encoding/binary"
	"errors"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"example.com/parry/internal/pattern"
)

// report is what CBC claims.
type report struct {
	verdict string    // such as "Optimal" or "Stopped on time"
	values  []float64 // nil if there are none
	bound   float64   // without the objective's constant; minus infinity if there is none
	inTime  bool      // CBC ended by itself, before its time limit
}

// read returns as much of the report as CBC wrote, and an error if that is not all of it.
func (j job) read(limit time.Duration) (report, error) {
	log, logErr := os.ReadFile(filepath.Join(j.dir, logFile))
	found := report{bound: loggedBound(string(log), limit) / j.scale}
	file, err := os.Open(filepath.Join(j.dir, verdictFile))
	if err != nil {
		return found, errors.New("it wrote no solution")
	}
	defer file.Close()
	line, err := bufio.NewReader(file).ReadString('\n')
	if err != nil {
		return found, errors.New("it wrote no verdict")
	}
	found.verdict, _, _ = strings.Cut(line, " - objective value")
	data, err := os.ReadFile(filepath.Join(j.dir, valuesFile))
	if err == nil {
		found.values, err = j.model.decodeValues(data)
	}
	return found, errors.Join(logErr, err)
}

// decodeValues reads CBC's binary solution, as the text keeps only eight digits. It holds the counts
// of rows and columns, the objective, two numbers a row, the columns' values and their reduced costs.
func (m *Model) decodeValues(data []byte) ([]float64, error) {
	rows, columns := len(m.rows)+1, len(m.variables)+1 // with the unit variable and its row
	if len(data) != 16*(1+rows+columns) || int(binary.NativeEndian.Uint32(data)) != rows {
		return nil, errors.New("its solution does not fit the model")
	}
	values := make([]float64, len(m.variables))
	for i, v := range m.variables {
		values[i] = math.Float64frombits(binary.NativeEndian.Uint64(data[16*(1+rows)+8*i:]))
		if v.integer {
			values[i] = math.Round(values[i])
		}
	}
	return values, nil
}

// boundLine matches the root relaxation and the progress of the tree search, each with its time.
var boundLine = pattern.New(`(?m)^(?:Continuous objective value is (\S+) - |Cbc0010I .* best possible (\S+) \()(\S+) seconds`)

// loggedBound returns the best bound logged before the time limit, lowered by what printing six digits
// may have added. Later lines, the summary among them, may rest on a relaxation that was cut short.
func loggedBound(log string, limit time.Duration) float64 {
	best := math.Inf(-1)
	for _, match := range boundLine().FindAllStringSubmatch(log, -1) {
		bound, boundErr := strconv.ParseFloat(match[1]+match[2], 64)
		seconds, timeErr := strconv.ParseFloat(match[3], 64)
		if boundErr == nil && timeErr == nil && seconds+0.01 < limit.Seconds() && math.Abs(bound) < 1e30 {
			best = max(best, bound-1e-5*math.Abs(bound))
		}
	}
	return best
}
