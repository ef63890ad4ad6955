package study

import (
	"cmp"
	"encoding/json"
	"errors"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"example.com/parry/internal/input"
	"example.com/parry/scenarios"
)

var shorthands = map[string]string{"noise": "radars.noise", "battery": "lasers.battery.capacity"}

// checkField makes sure that at least one scenario has a field at a path.
func checkField(list []*scenarios.Scenario, path string, options []string) error {
	var first error
	for _, s := range list {
		found, err := findFields(s, path, options)
		if len(found) > 0 {
			return nil
		}
		first = cmp.Or(first, err)
	}
	return cmp.Or(first, input.Errorf("no scenario of the study has %s", cmp.Or(shorthands[path], path)))
}

// findFields returns the single values at a path, which is in lower case. There are none behind an
// empty list or an absent part. The options only serve as suggestions.
func findFields(s *scenarios.Scenario, path string, options []string) ([]reflect.Value, error) {
	steps := strings.FieldsFunc(cmp.Or(shorthands[path], path), func(r rune) bool { return strings.ContainsRune(".[]", r) })
	root := reflect.ValueOf(s).Elem()
	if keys := keysOf(root.Type()); len(steps) > 0 && keys[input.FoldKey(steps[0])] == nil {
		known := slices.Concat(options, slices.Sorted(maps.Keys(shorthands)), keyNames(root.Type()))
		return nil, input.Errorf("no strategy of the study leaves such an option open, and scenarios have no such field: %v",
			input.Unknown("parameter", steps[0], known))
	}
	return descend(root, steps)
}

func descend(v reflect.Value, steps []string) ([]reflect.Value, error) {
	switch v.Kind() {
	case reflect.Pointer:
		if v.IsNil() {
			return nil, nil
		}
		return descend(v.Elem(), steps)
	case reflect.Slice:
		return descendList(v, steps)
	case reflect.Struct:
		if len(steps) == 0 {
			return nil, input.Errorf("this is not a single value; add one of %s", strings.Join(keyNames(v.Type()), ", "))
		}
		index := keysOf(v.Type())[input.FoldKey(steps[0])]
		if index == nil {
			return nil, input.Unknown("field", steps[0], keyNames(v.Type()))
		}
		return descend(v.FieldByIndex(index), steps[1:])
	}
	if len(steps) > 0 {
		return nil, input.Errorf("a single value has no field %q", steps[0])
	}
	return []reflect.Value{v}, nil
}

// descendList goes into all entries if the next step is a field of theirs, and otherwise into the
// one with that name or index.
func descendList(list reflect.Value, steps []string) ([]reflect.Value, error) {
	entry := list.Type().Elem()
	keys := keysOf(entry)
	if len(steps) == 0 || keys[input.FoldKey(steps[0])] != nil {
		var all []reflect.Value
		for i := range list.Len() {
			found, err := descend(list.Index(i), steps)
			if err != nil {
				return nil, err
			}
			all = append(all, found...)
		}
		return all, nil
	}
	var names []string
	for i := 0; i < list.Len() && keys["name"] != nil; i++ {
		names = append(names, list.Index(i).FieldByIndex(keys["name"]).String())
		if strings.EqualFold(names[i], steps[0]) {
			return descend(list.Index(i), steps[1:])
		}
	}
	i, err := strconv.Atoi(steps[0])
	switch {
	case err != nil:
		return nil, input.Unknown("field or name", steps[0], append(keyNames(entry), names...))
	case i < 0 || i >= list.Len():
		return nil, input.Errorf("there is no entry %d in a list of %d; indices start at 0", i, list.Len())
	}
	return descend(list.Index(i), steps[1:])
}

// eachKey visits the fields of a struct type under the keys that they have in a file.
func eachKey(t reflect.Type, visit func(key string, index []int)) {
	if t.Kind() != reflect.Struct {
		return
	}
	for _, f := range reflect.VisibleFields(t) {
		if key, _, _ := strings.Cut(f.Tag.Get("json"), ","); f.IsExported() && !f.Anonymous {
			visit(cmp.Or(key, strings.ToLower(f.Name)), f.Index)
		}
	}
}

func keysOf(t reflect.Type) map[string][]int {
	keys := map[string][]int{}
	eachKey(t, func(key string, index []int) { keys[input.FoldKey(key)] = index })
	return keys
}

func keyNames(t reflect.Type) (names []string) {
	eachKey(t, func(key string, _ []int) { names = append(names, key) })
	return names
}

// setFields applies a point of the grid. No field may be set twice.
func setFields(s *scenarios.Scenario, point []Setting) error {
	setBy := map[uintptr]string{}
	for _, setting := range point {
		fields, err := findFields(s, setting.Name, nil)
		if err != nil {
			return err
		}
		for _, field := range fields {
			if other, taken := setBy[field.Addr().Pointer()]; taken {
				return input.Errorf("the sweeps %s and %s set the same field", other, setting.Name)
			}
			setBy[field.Addr().Pointer()] = setting.Name
			if err := setField(field, setting.Value); err != nil {
				return err
			}
		}
	}
	return nil
}

func setField(field reflect.Value, text string) error {
	switch into := field.Addr().Interface().(type) {
	case *float64:
		return readValue(text, into)
	case *int:
		return readValue(text, into)
	case *scenarios.Seconds:
		return readValue(text, into)
	case *bool:
		return readValue(text, into)
	case *string:
		return readValue(text, into)
	}
	return errors.New("this kind of field cannot be swept")
}

// readValue reads text by the rules for a value in a file.
func readValue[T any](text string, into *T) error {
	list, err := json.Marshal([]string{text})
	if err != nil {
		return err
	}
	var values [1]T
	if faults, ok := errors.AsType[input.Faults](input.Decode("", list, &values, nil)); ok {
		return input.Errorf("%s", faults[0].Cause)
	}
	*into = values[0]
	return nil
}
