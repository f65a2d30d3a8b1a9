package input_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/input"
)

// travel plays one axis. A step is a value, or "value*ticks". The first is what the
// device connects with, and after is called on each tick from then on.
func travel(t *testing.T, steps string, after func(*input.Device)) {
	t.Helper()
	d := newDesk(t)
	v, err := d.virtual.Attach(stick)
	is(t, err, nil)
	for step := range strings.FieldsSeq(steps) {
		text, count, _ := strings.Cut(step, "*")
		value, err := strconv.ParseFloat(text, 64)
		is(t, err, nil)
		ticks, _ := strconv.Atoi(count)
		for range max(ticks, 1) {
			d.set(v, axis0, value)
			after(v.Device())
		}
	}
}

func TestWhereAnAxisRests(t *testing.T) {
	for name, c := range map[string]struct{ steps, want string }{
		"a pedal":                    {"1", "1 true false"},
		"pressed":                    {"1 0.4", "1 true true"},
		"held on the floor":          {"1 -1*120", "1 true true"},
		"a silent axis":              {"0*60", "0 false false"},
		"that has just spoken":       {"0 -1*10", "0 false false"},
		"and stands still":           {"0 -1*10 -0.98*10", "-0.98 true false"},
		"a worn stick":               {"0.3 0.6", "0.3 true false"},
		"pushed":                     {"0.3 0.9", "0.3 true true"},
		"a stick that came held":     {"-1 0.1*20", "0.1 true false"},
		"a pedal that was half down": {"1 0.1*20 1*70", "1 true false"},
		"NaN from a pedal":           {"1 -1 NaN", "1 true false"},
	} {
		var got string
		travel(t, c.steps, func(d *input.Device) {
			rest, known := d.Rest(axis0)
			got = fmt.Sprint(rest, known, d.Moved(axis0))
		})
		if got != c.want {
			t.Errorf("%s: rest, known and moved are %s, want %s", name, got, c.want)
		}
	}
}

func TestAWatchTellsSticksFromPedals(t *testing.T) {
	for name, c := range map[string]struct{ steps, want string }{
		"a stick":                 {"0.02 0.4 0.7 1*30", "2: Pos"},
		"both ways":               {"0.02 -1 0 1", "1: Neg 3: Pos"},
		"a sway":                  {"0.02 0.4 -0.4 0.4 -0.4", ""},
		"a pedal, as it returns":  {"1 0 -1 0 1", "4: Neg from 1"},
		"a throttle that is left": {"-1 0 0.9*40", "17: Pos from -1"},
		"a pedal at rest":         {"-1*60", ""},
		"a silent pedal":          {"0 0.9 -1 1*20", "18: Neg from 1"},
		"a d-pad on an axis":      {"1.2857 -1*20 1.2857", ""},
	} {
		var watch *input.AxisWatch
		var got []string
		tick := 0
		travel(t, c.steps, func(d *input.Device) {
			if watch == nil {
				watch = input.NewAxisWatch(d, axis0)
			} else if move, moved := watch.Update(); moved {
				text := fmt.Sprint(tick, ": ", map[input.Part]string{input.Pos: "Pos", input.Neg: "Neg"}[move.Toward])
				if move.Pedal {
					text += fmt.Sprint(" from ", move.Rest)
				}
				got = append(got, text)
			}
			tick++
		})
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestAWatchIgnoresAHeldStickAndItsRebound(t *testing.T) {
	d := newDesk(t)
	v, device := d.plug(stick)
	for range 20 {
		d.set(v, axis0, 0.01)
	}
	d.set(v, axis0, 1)
	watch := input.NewAxisWatch(device, axis0)
	for i, value := range []float64{1, 1, -0.7, 0.2, 0, 0, 0, 0, 0, 0, 0, 0, -0.7} {
		d.set(v, axis0, value)
		_, moved := watch.Update()
		equal(t, moved, i == 12)
	}
}

func TestADPadOnAnAxisIsAHat(t *testing.T) {
	const rest = 1.2857143
	d := newDesk(t)
	v, device := d.plug(input.Info{Name: "Arcade stick", Axes: 2, Buttons: 4})
	equal(t, device.Info().Hats, 0)
	d.set(v, axis0, rest)
	equal(t, device.Info().Hats, 1)
	equal(t, device.Value(axis0), 0)
	for i, want := range []uint8{1, 3, 2, 6, 4, 12, 8, 9} {
		d.set(v, axis0, float64(i)/3.5-1)
		equal(t, device.Hat(0), want)
	}
	d.set(v, axis0, rest)
	equal(t, device.Hat(0), 0)
	d.set(v, axis0, 1.0/7)
	equal(t, presses(device), "[Joy.Hat0.Down]")
	equal(t, device.Vector(input.JoyHat(0)).Y, 1)
}

func TestAMappingReadsAHatOnAnAxis(t *testing.T) {
	d := newDesk(t)
	v, device := d.plug(input.Info{Name: "Arcade stick", Axes: 2, Buttons: 4})
	is(t, device.SetSetup(input.Setup{Mapping: "03000000341200000100000000000000,Stick,a:b0,dpup:h0.1,"}), nil)
	d.set(v, axis0, 1.2857143)
	d.set(v, axis0, -1)
	equal(t, device.Vector(input.DPad).Y, -1)
	equal(t, device.Covers(input.JoyHat(0)), true)
}
