package input

import (
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"

	"example.com/parry/internal/geom"
)

var vecType = reflect.TypeFor[geom.Vec]()

// field is a struct field as a file sees it.
type field struct {
	name, folded string
	index        []int
	fallback     string // the default tag
	required     bool
	rules        []string // positive, nonnegative, probability
	is           string   // the one word allowed, if set
	newest       float64  // the newest version allowed, if positive
}

var fieldCache sync.Map // reflect.Type to []field

// fieldsOf lists the fields of a struct type, with those of embedded structs inline.
// A field hides a deeper one of the same Go name.
func fieldsOf(t reflect.Type) []field {
	if cached, ok := fieldCache.Load(t); ok {
		return cached.([]field)
	}
	var fields []field
	var opaque [][]int // embedded fields that are not inlined
	for _, f := range reflect.VisibleFields(t) {
		name, _, _ := strings.Cut(f.Tag.Get("json"), ",")
		within := func(outer []int) bool { return len(f.Index) > len(outer) && slices.Equal(f.Index[:len(outer)], outer) }
		if slices.ContainsFunc(opaque, within) || f.Anonymous && name == "" && f.Type.Kind() == reflect.Struct {
			continue
		}
		if f.Anonymous {
			opaque = append(opaque, f.Index)
		}
		if name == "" {
			name = strings.ToLower(f.Name)
		}
		if f.IsExported() && name != "-" {
			fields = append(fields, newField(name, f))
		}
	}
	fieldCache.Store(t, fields)
	return fields
}

func newField(name string, from reflect.StructField) field {
	f := field{name: name, folded: FoldKey(name), index: from.Index, fallback: from.Tag.Get("default")}
	for tag := range strings.SplitSeq(from.Tag.Get("check"), ",") {
		switch rule, argument, _ := strings.Cut(tag, "="); rule {
		case "":
		case "required":
			f.required = true
		case "is":
			f.is = argument
		case "newest":
			f.newest, _ = strconv.ParseFloat(argument, 64)
		default:
			f.rules = append(f.rules, rule)
		}
	}
	return f
}

// trail is the way to the value in hand. It becomes text only when there is a fault.
type trail []step

// step is a key or, if that is empty, an index.
type step struct {
	key   string
	index int
}

func (t *trail) push(s step) { *t = append(*t, s) }

func (t *trail) pop() { *t = (*t)[:len(*t)-1] }

func (t *trail) String() string {
	var path strings.Builder
	for _, s := range *t {
		if s.key == "" {
			path.WriteString("[" + strconv.Itoa(s.index) + "]")
		} else {
			path.WriteString("." + s.key)
		}
	}
	return strings.TrimPrefix(path.String(), ".")
}
