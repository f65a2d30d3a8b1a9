package padmap_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/bindings/screen/internal/padmap"
	"github.com/ohashi-go/ohashi/input"
)

// moment sets one control, and holds it for a third of a second.
type moment struct {
	control input.Control
	value   float64
}

func taps(controls ...input.Control) (moments []moment) {
	for _, c := range controls {
		moments = append(moments, moment{c, 1}, moment{c, 0})
	}
	return moments
}

func TestEachWayOfReportingGivesOneRightAnswer(t *testing.T) {
	axis, other, button, hat := input.JoyAxis(0), input.JoyAxis(1), input.JoyButton(0), input.JoyHat(0)
	trigger, stick, up := input.LeftTrigger, input.LeftStick.Part(input.Right), input.DPad.Part(input.Up)
	through := func(values ...float64) (moments []moment) {
		for _, v := range values {
			moments = append(moments, moment{axis, v})
		}
		return moments
	}
	for name, c := range map[string]struct {
		step    input.Control
		before  []moment
		gesture []moment
		want    string
	}{
		"trigger as an axis":      {trigger, through(-1), through(1, -1), "lefttrigger:a0"},
		"trigger as a button":     {trigger, nil, []moment{{button, 1}, {button, 0}}, "lefttrigger:b0"},
		"button, then axis":       {trigger, through(-1), []moment{{button, 1}, {axis, 1}, {button, 0}, {axis, -1}}, "lefttrigger:a0"},
		"axis, then button":       {trigger, through(-1), []moment{{axis, 1}, {button, 1}, {axis, -1}, {button, 0}}, "lefttrigger:a0"},
		"pedal":                   {trigger, through(1), through(-1, 1), "lefttrigger:a0~"},
		"half of a shared axis":   {trigger, through(0.01), through(-1, 0), "lefttrigger:-a0"},
		"unreported trigger":      {trigger, nil, []moment{{axis, -0.9}, {button, 1}, {axis, 1}, {button, 0}, {axis, -1}}, "lefttrigger:a0"},
		"pedal that reports late": {trigger, nil, through(1, -1, 1), "lefttrigger:a0~"},
		"throttle that stays put": {trigger, through(-1), through(slices.Repeat([]float64{1}, 8)...), "lefttrigger:a0"},
		"stick of buttons":        {stick, nil, taps(button, button, input.JoyButton(1)), "+leftx:b0,-leftx:b1"},
		"stick of a hat":          {input.LeftStick.Part(input.Down), nil, taps(hat.Part(input.Down), hat.Part(input.Up)), "+lefty:h0.4,-lefty:h0.1"},
		"unreported stick":        {stick, nil, through(0.3, 1, 0), "leftx:a0"},
		"reversed stick":          {stick, through(0.01), through(-1, 0), "leftx:a0~"},
		"stick pushed askew":      {stick, []moment{{axis, 0.01}, {other, 0.01}}, []moment{{axis, 0.6}, {other, 1}, {axis, 0}, {other, 0}}, "leftx:a1"},
		"d-pad as an axis":        {up, through(0.01), through(-1, 0), "dpup:-a0"},
		"d-pad as a hat":          {up, nil, taps(hat.Part(input.Up)), "dpup:h0.1"},
		"beside a switch left on": {up, []moment{{input.JoyButton(1), 1}}, []moment{{button, 1}, {button, 0}}, "dpup:b0"},
	} {
		t.Run(name, func(t *testing.T) {
			var devices input.Virtual
			pad, _ := devices.Attach(input.Info{Name: "Odd", Axes: 2, Buttons: 2, Hats: 1})
			hub := input.NewHub(nil, &input.Options{Backends: []input.Backend{&devices}})
			hub.Update()
			play := func(moments []moment, update func()) {
				for _, m := range moments {
					pad.Set(m.control, m.value)
					for range 20 {
						hub.Update()
						update()
					}
				}
			}
			play(c.before, func() {})
			w := padmap.New(pad.Device(), 60)
			for padmap.Steps[w.Step()].Control != c.step {
				w.Skip()
			}
			asked := w.Step()
			play(append([]moment{{}}, c.gesture...), w.Update)
			if setup, _ := w.Result(); !strings.HasSuffix(setup.Mapping, ",Odd,"+c.want+",") || w.Step() != asked+1 {
				t.Errorf("%d steps gave %q, want one step and %s", w.Step()-asked, setup.Mapping, c.want)
			}
		})
	}
}
