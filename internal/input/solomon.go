package input

import (
	"bytes"

	"example.com/parry/internal/pattern"
)

// SolomonColumns names the columns of a Solomon-style table for a message.
const SolomonColumns = "number, x, y, demand, ready time, due date and service time"

var (
	solomonHeading = pattern.New(`(?im)^[^#\n]*\bx[ _]?coord.*\by[ _]?coord.*$`)
	solomonOrder   = pattern.New(`(?i)ready.*due.*serv`)
	solomonFleet   = pattern.New(`(?i)\bcapacity\b`)
)

// SolomonTable returns the numbers below the heading "CUST NO. XCOORD. YCOORD. ..." of a table of
// stops in the style of Solomon's benchmarks, and whether there is that heading. Without it,
// the numbers are those of NewNumbers.
func SolomonTable(name string, data []byte) (numbers *Numbers, headed bool, err error) {
	text, err := tableText(name, data)
	if err != nil {
		return nil, false, err
	}
	heading := solomonHeading().FindIndex(header(text))
	if heading != nil {
		start, end := heading[0], heading[1]
		if !solomonOrder().Match(text[start:end]) {
			return nil, true, faultAt(name, lineAt(text, start), "the columns must be %s", SolomonColumns)
		}
		if fleet := solomonFleet().FindIndex(text[:start]); fleet != nil {
			warn(Fault{File: name, Line: lineAt(text, fleet[0]),
				Cause: "vehicles and their capacity are ignored: one salesman serves every stop"})
		}
		text = bytes.Clone(text)
		erase(text[:end])
	}
	numbers, err = numbersOf(name, text)
	return numbers, heading != nil, err
}

// refuseSolomon keeps a table of stops from being read as other numbers.
func refuseSolomon(name string, text []byte) error {
	if heading := solomonHeading().FindIndex(header(text)); heading != nil {
		return faultAt(name, lineAt(text, heading[0]),
			"this is a Solomon-style table of coordinates, which only 'parry solve mtspmt' reads")
	}
	return nil
}
