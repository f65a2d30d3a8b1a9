package profile

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/input"
)

// The tables within a device's.
const (
	calibrationKey = "calibration"
	gyroBiasKey    = "gyro_bias"
	placesKey      = "places"
	serialsKey     = "serials"
)

func setupFields(s *input.Setup) fields {
	return fields{
		newField("hats", &s.Hats, value.asInt, strconv.Itoa),
		newField("mapping", &s.Mapping, value.asText, quote),
	}
}

func calibrationFields(c *input.Calibration) fields {
	return fields{
		numberField("min", &c.Min),
		numberField("center", &c.Center),
		numberField("max", &c.Max),
		numberField("dead_band", &c.DeadBand),
		numberField("saturation", &c.Saturation),
		boolField("invert", &c.Invert),
	}
}

func biasFields(v *input.Vec3) fields {
	return fields{numberField("x", &v.X), numberField("y", &v.Y), numberField("z", &v.Z)}
}

// blankPlace is a place before its keys are read: only the scale may be left out.
var blankPlace = input.Place{X: -1, Y: -1, Scale: 1}

func placeFields(p *input.Place) fields {
	return fields{numberField("x", &p.X), numberField("y", &p.Y), numberField("scale", &p.Scale)}
}

// devicePath returns where a model's setup is written. One with a serial stands
// within its product's table, where a release that knows no serials keeps it.
func devicePath(model input.Model) []string {
	if product, serial, ok := strings.Cut(model.String(), "/"); ok {
		return []string{"devices", product, serialsKey, serial}
	}
	return []string{"devices", model.String()}
}

func (p *profileReader) readDevices(devices *node) {
	for _, n := range p.entriesOf(devices) {
		p.readDevice(n, n.name)
	}
}

func (p *profileReader) readDevice(n *node, name string) {
	model, err := input.ParseModel(name)
	if err == nil && model == (input.Model{}) {
		err = errors.New("that is no model")
	}
	if _, taken := p.changes.Setups[model]; taken {
		err = fmt.Errorf("the model %v is given twice", model)
	}
	if p.accept(n, err) {
		written := newTable().table(devicePath(model)...)
		n.parent, n.name = written.parent, written.name // so that kept entries rejoin it
		p.changes.Setups[model] = input.Setup{}         // taken, for its own serials too
		p.changes.Setups[model] = p.readSetup(n, model)
		if n.isTable() && len(n.children) == 0 {
			p.keep(n)
		}
	}
}

func (p *profileReader) readSetup(device *node, model input.Model) (setup input.Setup) {
	var plain input.Setup // apart from the maps, which would be checked again for each key
	for _, n := range p.entriesOf(device) {
		switch key := n.key(); {
		case key == calibrationKey:
			setup.Calibration = readByControl(p, n, p.readCalibration, func(m map[input.Control]input.Calibration) input.Setup {
				return input.Setup{Calibration: m}
			})
		case key == placesKey:
			setup.Places = readByControl(p, n, p.readPlace, func(m map[input.Control]input.Place) input.Setup {
				return input.Setup{Places: m}
			})
		case key == gyroBiasKey:
			var alone input.Setup
			if p.readFields(n, biasFields(&alone.GyroBias)) && p.accept(n, alone.Validate()) {
				setup.GyroBias = alone.GyroBias
			}
		case key == serialsKey && model == model.WithSerial(""):
			for _, one := range p.entriesOf(n) {
				p.readDevice(one, model.String()+"/"+one.name)
			}
		default:
			trial := plain
			if p.accept(n, setupFields(&trial).read(n, calibrationKey, gyroBiasKey, placesKey)) && p.accept(n, trial.Validate()) {
				plain = trial
			}
		}
	}
	setup.Hats, setup.Mapping = plain.Hats, plain.Mapping
	return setup
}

// readByControl reads a table that has one for each control. setupOf puts some of
// them into a setup, to be checked.
func readByControl[T any](p *profileReader, table *node, read func(*node) (T, bool), setupOf func(map[input.Control]T) input.Setup) map[input.Control]T {
	all, seen := map[input.Control]T{}, map[input.Control]bool{}
	for _, n := range p.entriesOf(table) {
		c, err := input.ParseControl(n.name)
		if seen[c] {
			err = fmt.Errorf("%v is given twice", c)
		}
		if !p.accept(n, err) {
			continue
		}
		n.name, seen[c] = c.String(), true
		if one, given := read(n); given && p.accept(n, setupOf(map[input.Control]T{c: one}).Validate()) {
			all[c] = one
		}
	}
	return all
}

// readFields reads a table's entries, and reports whether any was good.
func (p *profileReader) readFields(table *node, fs fields) (given bool) {
	for _, n := range p.entriesOf(table) {
		given = p.accept(n, fs.read(n)) || given
	}
	return given
}

func (p *profileReader) readPlace(control *node) (input.Place, bool) {
	place := blankPlace
	given := p.readFields(control, placeFields(&place))
	return place, given
}

func (p *profileReader) readCalibration(axis *node) (c input.Calibration, given bool) {
	if axis.child("min") != nil || axis.child("max") != nil {
		c.Min, c.Max = -1, 1 // for the end that is left out
	}
	given = p.readFields(axis, calibrationFields(&c))
	return c, given
}

func writeSetups(root *node, setups map[input.Model]input.Setup) {
	for _, model := range sortedKeys(setups) {
		setup, device := setups[model], root.table(devicePath(model)...)
		setupFields(&setup).write(device, setupFields(new(input.Setup)))
		for _, axis := range sortedKeys(setup.Calibration) {
			c := setup.Calibration[axis]
			// The centre is always written, and the ends both or neither.
			blank := input.Calibration{Center: 2}
			if c.Min != 0 || c.Max != 0 {
				blank.Min, blank.Max = 2, 2
			}
			calibrationFields(&c).write(device.table(calibrationKey, axis.String()), calibrationFields(&blank))
		}
		if setup.GyroBias != (input.Vec3{}) {
			biasFields(&setup.GyroBias).write(device.table(gyroBiasKey), biasFields(new(input.Vec3)))
		}
		for _, c := range sortedKeys(setup.Places) {
			place, blank := setup.Places[c], blankPlace
			placeFields(&place).write(device.table(placesKey, c.String()), placeFields(&blank))
		}
	}
}

type printableKey interface {
	comparable
	fmt.Stringer
}

func sortedKeys[K printableKey, V any](m map[K]V) []K {
	return slices.SortedFunc(maps.Keys(m), func(a, b K) int { return cmp.Compare(a.String(), b.String()) })
}
