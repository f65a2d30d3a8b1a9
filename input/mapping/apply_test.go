package mapping_test

import (
	"math"
	"testing"

	"github.com/ohashi-go/ohashi/input/mapping"
)

func TestApplyGivesSDLsMeaning(t *testing.T) {
	axes := func(values ...float64) mapping.Raw { return mapping.Raw{Axes: values} }
	second := mapping.Raw{Buttons: []bool{false, true}}
	for _, c := range []struct {
		name, fields string
		raw          mapping.Raw
		want         outputs
	}{
		{"a stick passes through", "leftx:a0,lefty:a0~", axes(0.25), outputs{mapping.LeftX: 0.25, mapping.LeftY: -0.25}},
		{"a trigger spans a whole axis", "lefttrigger:a0,righttrigger:a1", axes(-1, 0.5), outputs{mapping.RightTrigger: 0.75}},
		{"triggers share an axis", "lefttrigger:+a0,righttrigger:-a0", axes(-0.5), outputs{mapping.RightTrigger: 0.5}},
		{"an inverted half runs backwards", "lefttrigger:+a0~", axes(0.25), outputs{mapping.LeftTrigger: 0.75}},
		{"a half spans a whole stick", "leftx:+a0", axes(0.25), outputs{mapping.LeftX: -0.5}},
		{"a button is down from half of the travel", "a:+a0,b:+a1,x:a2", axes(0.49, 0.5, -0.1), outputs{mapping.B: 1}},
		{"a hat is a stick", "+leftx:h0.2,-leftx:h0.8,dpup:h0.1", mapping.Raw{Hats: []uint8{9}}, outputs{mapping.LeftX: -1, mapping.DPadUp: 1}},
		{"a button is a trigger", "lefttrigger:b0,righttrigger:b1", second, outputs{mapping.RightTrigger: 1}},
		{"any bind of a button holds it", "misc6:b0,misc6:b1,a:b1,a:b0", second, outputs{mapping.Misc6: 1, mapping.A: 1}},
		{"the first moving bind of an axis wins", "leftx:a0,leftx:a1,leftx:a2", axes(0, 0.5, 1), outputs{mapping.LeftX: 0.5}},
		{"a silent axis drives nothing", "a:a1,lefttrigger:a0,righttrigger:a1", mapping.Raw{Axes: []float64{0, 0}, Silent: 2}, outputs{mapping.LeftTrigger: 0.5}},
		{"a missing input is at rest", "a:b0,b:h0.1,lefttrigger:a0", mapping.Raw{}, outputs{}},
		{"wild values are tamed", "leftx:a0,lefty:a1,rightx:a2", axes(math.NaN(), math.Inf(1), -7), outputs{mapping.RightX: -1}},
	} {
		t.Run(c.name, func(t *testing.T) {
			m := mustParse(t, tiny+c.fields)
			var pad mapping.Pad
			earlier := mustParse(t, tiny+"start:b1")
			earlier.Apply(&second, &pad)
			if allocs := testing.AllocsPerRun(1, func() { m.Apply(&c.raw, &pad) }); allocs != 0 {
				t.Errorf("%v allocations", allocs)
			}
			if outputsOf(&pad) != c.want {
				t.Errorf("got  %v\nwant %v", pad, c.want)
			}
		})
	}
}

type outputs [mapping.RightTrigger + 1]float64

func outputsOf(pad *mapping.Pad) (all outputs) {
	for o := range all {
		all[o] = pad.Value(mapping.Output(o))
	}
	return all
}

func TestBindsThatNoLineCouldHoldDriveNothing(t *testing.T) {
	m := mapping.Mapping{Binds: []mapping.Bind{
		{Output: 200},
		{Input: mapping.Input{Index: -1}},
		{Input: mapping.Input{Kind: 9}},
	}}
	var pad mapping.Pad
	if m.Apply(&mapping.Raw{Buttons: []bool{true}}, &pad); pad != (mapping.Pad{}) {
		t.Errorf("got %v", pad)
	}
}
