package profile

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/ohashi-go/ohashi/input"
)

const calibrationKey = "calibration"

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

func (p *profileReader) readDevices(devices *node) {
	for _, n := range p.entriesOf(devices) {
		model, err := input.ParseModel(n.name)
		if err == nil && model == (input.Model{}) {
			err = errors.New("that is no model")
		}
		if _, taken := p.changes.Setups[model]; taken {
			err = fmt.Errorf("the model %v is given twice", model)
		}
		if p.accept(n, err) {
			n.name = model.String() // as it is written, so that kept entries rejoin it
			p.changes.Setups[model] = p.readSetup(n)
		}
	}
}

func (p *profileReader) readSetup(device *node) (setup input.Setup) {
	var calibrations map[input.Control]input.Calibration
	for _, n := range p.entriesOf(device) {
		if n.key() == calibrationKey {
			calibrations = p.readCalibrations(n)
			continue
		}
		trial := setup
		if p.accept(n, setupFields(&trial).read(n, calibrationKey)) && p.accept(n, trial.Validate()) {
			setup = trial
		}
	}
	setup.Calibration = calibrations
	return setup
}

func (p *profileReader) readCalibrations(axes *node) map[input.Control]input.Calibration {
	all, seen := map[input.Control]input.Calibration{}, map[input.Control]bool{}
	for _, n := range p.entriesOf(axes) {
		axis, err := input.ParseControl(n.name)
		if seen[axis] {
			err = fmt.Errorf("%v is given twice", axis)
		}
		if !p.accept(n, err) {
			continue
		}
		n.name, seen[axis] = axis.String(), true
		c, given := p.readCalibration(n)
		alone := input.Setup{Calibration: map[input.Control]input.Calibration{axis: c}}
		if given && p.accept(n, alone.Validate()) {
			all[axis] = c
		}
	}
	return all
}

func (p *profileReader) readCalibration(axis *node) (c input.Calibration, given bool) {
	if axis.child("min") != nil || axis.child("max") != nil {
		c.Min, c.Max = -1, 1 // for the end that is left out
	}
	for _, n := range p.entriesOf(axis) {
		given = p.accept(n, calibrationFields(&c).read(n)) || given
	}
	return c, given
}

func writeSetups(root *node, setups map[input.Model]input.Setup) {
	for _, model := range sortedKeys(setups) {
		setup, device := setups[model], root.table("devices", model.String())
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
	}
}

type printableKey interface {
	comparable
	fmt.Stringer
}

func sortedKeys[K printableKey, V any](m map[K]V) []K {
	return slices.SortedFunc(maps.Keys(m), func(a, b K) int { return cmp.Compare(a.String(), b.String()) })
}
