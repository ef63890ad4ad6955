package input

import (
	"encoding"
	"errors"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"unicode/utf8"

	"example.com/parry/internal/pattern"
)

// maxExact is the size up to which a float64 holds every whole number.
const maxExact = 1 << 53

var (
	decimalComma = pattern.New(`^[-+]?\d+,\d+[^,.]*$`)
	thousands    = pattern.New(`^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?[^\d,]*$`)
)

// withPoint turns a decimal comma into a point, unless it may as well mark thousands.
func withPoint(word string) (string, error) {
	switch {
	case !strings.Contains(word, ","):
	case thousands().MatchString(word):
		return "", ambiguousComma(word)
	case decimalComma().MatchString(word):
		return strings.Replace(word, ",", ".", 1), nil
	}
	return word, nil
}

func ambiguousComma(word string) error {
	return fmt.Errorf("the comma in %s is ambiguous; write decimals with a point, and no thousands separators", quote(word))
}

// parseFloat reads a finite decimal number.
func parseFloat(word string) (float64, error) {
	plain, err := withPoint(strings.TrimSpace(word))
	if err != nil {
		return 0, err
	}
	value, err := strconv.ParseFloat(plain, 64)
	switch {
	case !finite(value):
		return 0, fmt.Errorf("%s is not a finite number", quote(word))
	case err != nil:
		return 0, fmt.Errorf("%s is not a number", quote(word))
	}
	return value, nil
}

var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15}

// leadingDecimal reads the digits that start a text, with at most one point after the first, much
// faster than parseFloat. The size is in bytes, and 0 if there are no digits or too many.
func leadingDecimal(text []byte) (value float64, size int) {
	point, digits := -1, int64(0)
	for ; size < len(text); size++ {
		if c := text[size]; isDigit(c) {
			digits = digits*10 + int64(c-'0')
		} else if c == '.' && point < 0 && size > 0 {
			point = size
		} else {
			break
		}
	}
	switch {
	case size >= len(powersOfTen):
		return 0, 0
	case point < 0:
		return float64(digits), size
	}
	// Up to 15 digits and their power of ten are exact, so one division rounds correctly.
	return float64(digits) / powersOfTen[size-point-1], size
}

func finite(value float64) bool { return !math.IsNaN(value) && !math.IsInf(value, 0) }

// whole converts a number such as 1e3 or 4.0 to an integer.
func whole(value float64) (int, error) {
	switch {
	case value != math.Trunc(value):
		return 0, fmt.Errorf("%v is not a whole number", value)
	case math.Abs(value) >= min(maxExact, math.MaxInt):
		return 0, fmt.Errorf("%v is too large", value)
	}
	return int(value), nil
}

// ParseWhole reads a whole number in base ten, such as 1000, 01000 or 1e3.
func ParseWhole(word string) (int, error) {
	value, err := parseFloat(word)
	if err != nil {
		return 0, err
	}
	return whole(value)
}

func parseBool(word string) (bool, error) {
	switch strings.ToLower(strings.TrimSpace(word)) {
	case "true", "yes", "on":
		return true, nil
	case "false", "no", "off":
		return false, nil
	}
	return false, fmt.Errorf("%s is neither true nor false", quote(word))
}

// setScalar fills a string, a truth value, a number or an encoding.TextUnmarshaler.
func setScalar(v reflect.Value, text string) error {
	if reader, ok := reflect.TypeAssert[encoding.TextUnmarshaler](v.Addr()); ok {
		plain, err := withPoint(strings.TrimSpace(text))
		if err != nil {
			return err
		}
		return reader.UnmarshalText([]byte(plain))
	}
	switch v.Kind() {
	case reflect.String:
		if strings.ContainsRune(text, utf8.RuneError) {
			return errors.New("the text is damaged or in an unknown code page; save the file as UTF-8")
		}
		v.SetString(strings.Clone(strings.TrimSpace(text)))
		return nil
	case reflect.Bool:
		truth, err := parseBool(text)
		v.SetBool(truth)
		return err
	}
	value, err := parseFloat(text)
	if err != nil {
		return err
	}
	if v.CanFloat() {
		v.SetFloat(value)
		return nil
	}
	integer, err := whole(value)
	switch {
	case err != nil:
		return err
	case v.CanInt() && !v.OverflowInt(int64(integer)):
		v.SetInt(int64(integer))
	case v.CanUint() && integer >= 0 && !v.OverflowUint(uint64(integer)):
		v.SetUint(uint64(integer))
	default:
		return fmt.Errorf("%d is out of range for %v", integer, v.Type())
	}
	return nil
}
