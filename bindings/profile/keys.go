package profile

import (
	"slices"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// profileKey is a key that a profile can have. It tells a line with slips from
// one that only happens to hold a colon.
type profileKey struct {
	name   string // empty for any
	isList bool
	check  func(value) error // of the value, or of an item
}

func (k profileKey) checkText(text string) error {
	return k.check(value{kind: unstable.String, text: text, manner: lenient})
}

// needsHeader reports whether a key would be a profile's under the right header.
func needsHeader(name string) bool {
	_, isOption := keyAt([]string{"options", name})
	return isOption || slices.Contains(classKeys, name)
}

var versionPlace = []string{"version"}

// placeOf returns a path in the form that [keyAt] takes: in lower case, and cut
// to a size at which it can be looked up on every line.
func placeOf(path []string) []string {
	place := make([]string, min(len(path), maxDepth))
	for i := range place {
		place[i] = strings.ToLower(path[i][:min(len(path[i]), 256)])
	}
	return place
}

func keyAt(place []string) (profileKey, bool) {
	last := len(place) - 1
	for _, key := range keysUnder(place[:last]) {
		if key.name == place[last] || key.name == "" {
			return key, true
		}
	}
	return profileKey{}, false
}

// unknownKey is the error for a key that its table cannot have, or nil if that can have none.
func unknownKey(place []string, name string) error {
	var names []string
	for _, key := range keysUnder(place[:len(place)-1]) {
		names = append(names, key.name)
	}
	if len(names) < 2 {
		return nil
	}
	return unknownName{"key", name, names}
}

func keysUnder(table []string) []profileKey {
	keys := profileKeys()
	table = withoutSerial(table)
	switch depth := len(table); {
	case depth == 0:
		return keys.top
	case table[0] == "options" && depth == 1:
		return keys.options
	case table[0] == "options" && depth == 3 && table[1] == assistsKey:
		return keys.assists
	case table[0] == "sets" && depth == 2:
		return keys.set
	case table[0] == "devices" && depth == 2:
		return keys.device
	case table[0] == "devices" && depth == 4 && table[2] == calibrationKey:
		return keys.calibration
	case table[0] == "devices" && depth == 4 && table[2] == placesKey:
		return keys.place
	case table[0] == "devices" && depth == 3 && table[2] == gyroBiasKey:
		return keys.bias
	case depth == 2 && !slices.Contains(sections, table[0]):
		return keys.action
	}
	return nil
}

// withoutSerial turns a place within one device's table into the same in its product's.
func withoutSerial(place []string) []string {
	if len(place) >= 4 && place[0] == "devices" && place[2] == serialsKey {
		return slices.Concat(place[:2], place[4:])
	}
	return place
}

// keyTables has the keys of each kind of table.
type keyTables struct{ top, options, assists, set, device, calibration, place, bias, action []profileKey }

var profileKeys = sync.OnceValue(func() *keyTables {
	keys := &keyTables{
		top:         []profileKey{{name: "version", check: checkVersion}},
		assists:     []profileKey{{isList: true, check: checkOf(readAssist)}},
		set:         keysOf(func() fields { return setFields(new(actions.SetOptions)) }),
		device:      keysOf(func() fields { return setupFields(new(input.Setup)) }),
		calibration: keysOf(func() fields { return calibrationFields(new(input.Calibration)) }),
		place:       keysOf(func() fields { return placeFields(new(input.Place)) }),
		bias:        keysOf(func() fields { return biasFields(new(input.Vec3)) }),
	}
	for _, s := range bindings.Settings() {
		read := func(v value) (float64, error) { return settingValue(s, v) }
		keys.options = append(keys.options, profileKey{name: s.String(), check: checkOf(read)})
	}
	for _, class := range []input.Class{input.Keyboard, input.Gamepad} {
		read := func(v value) (bindings.Binding, error) { return parseBinding(v, class) }
		keys.action = append(keys.action, profileKey{class.String(), true, checkOf(read)})
	}
	keys.action = append(keys.action, keysOf(func() fields { return new(declaration).fields() })...)
	return keys
})

func checkOf[T any](read func(value) (T, error)) func(value) error {
	return func(v value) error {
		_, err := read(v)
		return err
	}
}

// keysOf takes a function that gives fields over a new variable, for each check to spoil.
func keysOf(scratch func() fields) (keys []profileKey) {
	for i, f := range scratch() {
		keys = append(keys, profileKey{name: f.key, check: func(v value) error { return scratch()[i].read(v) }})
	}
	return keys
}
