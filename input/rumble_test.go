package input_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/script"
)

const tick = time.Second / 60

// motors lists the left motor's strength for some ticks.
func motors(d *desk, v *input.VirtualDevice, ticks int) string {
	var levels []string
	for range ticks {
		levels = append(levels, fmt.Sprintf("%.2g", v.LastRumble.Left))
		d.Update()
	}
	return strings.Join(levels, " ")
}

func TestAFootstepDoesNotCutAnExplosionShort(t *testing.T) {
	d := newDesk(t)
	v, p := d.plug(pad)
	is(t, p.Shake(input.Effect{Left: 0.8, Duration: 8 * tick, Fade: 4 * tick}), nil)
	equal(t, motors(d, v, 1), "0.8")
	is(t, p.Shake(input.Effect{Left: 0.3, Right: 0.5, Duration: 2 * tick}), nil)
	equal(t, v.LastRumble, input.Rumble{Left: 1, Right: 0.5, Duration: 7 * tick})
	equal(t, motors(d, v, 8), "1 1 0.8 0.8 0.6 0.4 0.2 0")
}

func TestARumbleReplacesOnlyTheRumbleBeforeIt(t *testing.T) {
	d := newDesk(t)
	v, p := d.plug(pad)
	is(t, p.Rumble(input.Rumble{Left: 0.5, Duration: time.Hour}), nil)
	is(t, p.Shake(input.Effect{Left: 0.2, Duration: 3 * tick}), nil)
	equal(t, motors(d, v, 1), "0.7")
	is(t, p.Rumble(input.Rumble{Left: 0.1, Duration: 10 * tick}), nil)
	equal(t, motors(d, v, 4), "0.3 0.3 0.1 0.1")
	equal(t, v.LastRumble.Duration, 8*tick)
}

func TestEffectsStop(t *testing.T) {
	for name, stop := range map[string]func(*desk, *input.Device){
		"the zero Rumble": func(_ *desk, p *input.Device) { is(t, p.Rumble(input.Rumble{}), nil) },
		"a lost focus":    func(d *desk, _ *input.Device) { d.virtual.SetFocus(false) },
		"a gap": func(d *desk, _ *input.Device) {
			d.AddBackend(script.NewPlayer("gap", strings.NewReader("0 focus resumed"), nil))
		},
	} {
		t.Run(name, func(t *testing.T) {
			d := newDesk(t)
			v, p := d.plug(pad)
			is(t, p.Shake(input.Effect{Left: 1, Duration: time.Hour, Fade: time.Hour}), nil)
			stop(d, p)
			d.Update()
			d.virtual.SetFocus(true)
			equal(t, motors(d, v, 3), "0 0 0")
		})
	}
}

func TestWildEffectsAreTamed(t *testing.T) {
	d := newDesk(t)
	v, p := d.plug(pad)
	is(t, p.Shake(input.Effect{Left: math.NaN(), Duration: time.Second}), nil)
	is(t, p.Shake(input.Effect{Left: 1, Duration: -time.Second}), nil)
	is(t, p.Shake(input.Effect{Left: 0.5, Duration: math.MaxInt64, Fade: -time.Second}), nil)
	for range 100 { // the longest outlasts a crowd
		is(t, p.Shake(input.Effect{Left: 9, Duration: tick}), nil)
	}
	equal(t, motors(d, v, 3), "1 0.5 0.5")
	_, plain := d.plug(stick)
	is(t, plain.Shake(input.Effect{Left: 1, Duration: tick}), errors.ErrUnsupported)
}
