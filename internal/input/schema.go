package input

import (
	"encoding/json"
	"reflect"
)

// schema is the part of JSON Schema (draft 7, which editors support best) that the tags can fill.
type schema struct {
	Dialect          string             `json:"$schema,omitempty"`
	Title            string             `json:"title,omitempty"`
	Description      string             `json:"description,omitempty"`
	Type             string             `json:"type,omitempty"`
	Default          json.RawMessage    `json:"default,omitempty"`
	AnyOf            []*schema          `json:"anyOf,omitempty"`
	Pattern          string             `json:"pattern,omitempty"`
	Minimum          *float64           `json:"minimum,omitempty"`
	ExclusiveMinimum *float64           `json:"exclusiveMinimum,omitempty"`
	Maximum          float64            `json:"maximum,omitempty"`
	MinItems         int                `json:"minItems,omitempty"`
	MaxItems         int                `json:"maxItems,omitempty"`
	Items            *schema            `json:"items,omitempty"`
	Required         []string           `json:"required,omitempty"`
	OtherKeys        *bool              `json:"additionalProperties,omitempty"`
	Properties       map[string]*schema `json:"properties,omitempty"`
}

// Schema returns the JSON Schema of the files that Decode reads into the struct T, with the defaults,
// ranges and required keys of its tags. It describes the usual spelling; Decode accepts more.
func Schema[T any](title string) ([]byte, error) {
	root := schemaOf(reflect.TypeFor[T](), field{})
	root.Dialect, root.Title = "http://json-schema.org/draft-07/schema#", title
	root.Properties["$schema"] = &schema{Type: "string"}
	text, err := json.MarshalIndent(root, "", "  ")
	return append(text, '\n'), err
}

func schemaOf(t reflect.Type, f field) *schema {
	switch v := reflect.New(t).Elem(); {
	case t.Kind() == reflect.Pointer:
		return schemaOf(t.Elem(), f)
	case t == vecType:
		return &schema{Description: "[x, y] or [x, y, z]: east, north and up",
			Type: "array", MinItems: 2, MaxItems: 3, Items: &schema{Type: "number"}}
	case t.Kind() == reflect.Struct:
		return objectSchema(t)
	case t.Kind() == reflect.Slice, t.Kind() == reflect.Array:
		return &schema{Type: "array", Items: schemaOf(t.Elem(), f)}
	case t.Kind() == reflect.String:
		return &schema{Type: "string"}
	case t.Kind() == reflect.Bool:
		return &schema{Type: "boolean"}
	case readsText(v):
		return &schema{Description: t.Name() + ", as a number or with units",
			AnyOf: []*schema{numberSchema("number", f), {Type: "string", Pattern: `^\.?[0-9]`}}}
	case v.CanFloat():
		return numberSchema("number", f)
	}
	return numberSchema("integer", f)
}

func objectSchema(t reflect.Type) *schema {
	s := &schema{Type: "object", OtherKeys: new(false), Properties: map[string]*schema{}}
	for _, f := range fieldsOf(t) {
		property := schemaOf(t.FieldByIndex(f.index).Type, f)
		if json.Valid([]byte(f.fallback)) {
			property.Default = json.RawMessage(f.fallback)
		} else if f.fallback != "" {
			property.Default = json.RawMessage(`"` + f.fallback + `"`)
		}
		if f.required {
			s.Required = append(s.Required, f.name)
		}
		s.Properties[f.name] = property
	}
	return s
}

func numberSchema(kind string, f field) *schema {
	s := &schema{Type: kind, Maximum: f.newest}
	for _, rule := range f.rules {
		switch rule {
		case "positive":
			s.ExclusiveMinimum = new(0.0)
		case "nonnegative":
			s.Minimum = new(0.0)
		case "probability":
			s.Minimum, s.Maximum = new(0.0), 1
		}
	}
	return s
}
