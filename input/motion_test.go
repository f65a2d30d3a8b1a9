package input_test

import (
	"errors"
	"fmt"
	"math"
	"testing"
	"time"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

var (
	gyroPad   = input.Info{Name: "Pad", Standard: true, Features: input.FeatureMotion}
	usualBias = input.Vec3{X: 1.5, Y: -2, Z: 0.8}
)

func turned(t *testing.T, what any, view dmath.Vec2, x, y, within float64) {
	t.Helper()
	off := view.Distance(dmath.NewVec2(x, y))
	if t.Logf("%v: %.2f° off", what, off); !(off <= within) {
		t.Errorf("%v: the view turned by %.2f,%.2f, want %v,%v", what, view.X, view.Y, x, y)
	}
}

// eachRate runs a test with sensors and games of several speeds.
func eachRate(t *testing.T, test func(t *testing.T, h hand)) {
	for _, rate := range []int{250, 1000} {
		for _, tps := range []int{20, 60, 240} {
			t.Run(fmt.Sprint(rate, " samples and ", tps, " ticks"), func(t *testing.T) { test(t, hand{tps: tps, rate: rate, bias: usualBias}) })
		}
	}
}

func TestAQuarterTurnReadsNinetyDegreesAtAnyTilt(t *testing.T) {
	eachRate(t, func(t *testing.T, base hand) {
		for _, base.space = range []input.GyroSpace{input.PlayerSpace, input.WorldSpace} {
			for _, base.pitch = range []float64{-60, 0, 25, 45, 90, 170} {
				h := base.start(t)
				h.play(1)
				h.turn = h.sweep(90, 0.5)
				turned(t, fmt.Sprint(h.space, " at ", h.pitch), h.play(1), 90, 0, 1.5)
			}
		}
	})
}

func TestEachSpaceHasItsOwnYawForAPadThatLeans(t *testing.T) {
	// Rolled by 30° and pitched by 60°, it turns by 45° about its x, 39° about y and 67.5° about z.
	for space, want := range map[input.GyroSpace]float64{input.PlayerSpace: 77.9, input.WorldSpace: 90, input.LocalSpace: 39} {
		h := hand{tps: 60, rate: 500, pitch: 60, roll: 30, bias: usualBias, space: space}.start(t)
		h.play(1)
		h.turn = h.sweep(90, 0.5)
		turned(t, space, h.play(1), want, 45, 1.5)
	}
}

func TestUpFollowsAPadThatIsRaisedQuickly(t *testing.T) {
	h := hand{tps: 60, rate: 250, bias: usualBias, space: input.WorldSpace}.start(t)
	h.play(1)
	h.nod = h.sweep(80, 0.25)
	turned(t, "raising", h.play(0.3), 0, -80, 1.5)
	h.nod, h.turn = nil, h.sweep(-90, 0.25)
	turned(t, "turning", h.play(0.3), -90, 0, 1.5)
}

func TestAPadAtRestDriftsUnderADegreeInTenSeconds(t *testing.T) {
	eachRate(t, func(t *testing.T, base hand) {
		for _, base.bias = range []input.Vec3{{}, usualBias, {Y: 3}, {X: -2.1, Z: 2.1}} {
			base.pitch += 20
			turned(t, base.bias, base.start(t).play(10), 0, 0, 1)
		}
	})
}

func TestASlowSteadyTurnIsNoBias(t *testing.T) {
	eachRate(t, func(t *testing.T, base hand) {
		for _, speed := range []float64{5, -5} {
			h := base.start(t)
			h.play(2)
			h.turn = steady(speed)
			turned(t, speed, h.play(10), 10*speed, 0, 1.5)
		}
		base.bias, base.turn = input.Vec3{}, steady(5)
		turned(t, "from the start", base.start(t).play(10), 50, 0, 1.5)
	})
}

func TestAShakeDoesNotBendUp(t *testing.T) {
	eachRate(t, func(t *testing.T, base hand) {
		base.pitch, base.space = 30, input.WorldSpace
		h := base.start(t)
		h.play(1)
		h.shake = func(at float64) float64 { return 2 * math.Sin(2*math.Pi*5*at) }
		turned(t, "shaking", h.play(2), 0, 0, 1)
		h.turn = h.sweep(90, 0.5)
		turned(t, "shaking and turning", h.play(1), 90, 0, 1.5)
	})
}

func TestNoMishapThrowsTheView(t *testing.T) {
	sample := func(gyro, accel float64, elapsed time.Duration) func(*hand) {
		return func(h *hand) {
			h.feed.AddMotion(input.Motion{Gyro: input.Vec3{Y: gyro}, Accel: input.Vec3{Y: accel}, Elapsed: elapsed})
		}
	}
	for name, mishap := range map[string]func(*hand){
		"the game stalls":      func(h *hand) { h.pass(0.6) },
		"and for long":         func(h *hand) { h.pass(30) },
		"the sensor stalls":    sample(60, 1, 3*time.Second),
		"its clock wraps":      sample(60, 1, -1<<32*time.Microsecond),
		"the gyro is NaN":      sample(math.NaN(), 1, time.Millisecond),
		"or infinite":          sample(math.Inf(1), 1, time.Millisecond),
		"gravity is NaN":       sample(60, math.NaN(), time.Millisecond),
		"a new hub takes over": func(h *hand) { h.hub = input.NewHub(nil, &input.Options{Backends: []input.Backend{h}}); h.plug(t) },
		"it reconnects":        func(h *hand) { h.feed.Disconnect(); h.hub.Update(); h.plug(t); h.pass(2) },
		"the focus is lost": func(h *hand) {
			h.port.SetFocus(false)
			turned(t, "without the focus", h.play(1), 0, 0, 0)
			h.pass(0.2)
			h.port.SetFocus(true)
		},
	} {
		h := hand{tps: 60, rate: 500, pitch: 40}.start(t)
		h.play(1)
		h.turn = steady(60)
		h.play(0.5)
		mishap(h)
		for range 10 {
			turned(t, name, h.play(1.0/60), 1.5, 0, 1.6) // 1°, or a burst of three
		}
		turned(t, name+", and then", h.play(1), 60, 0, 2.5)
	}
}

func TestALargeBiasTakesTheCalibrator(t *testing.T) {
	h := hand{tps: 60, rate: 250, bias: input.Vec3{X: 9, Y: -6}}.start(t)
	turned(t, "as it comes", h.play(5), 30, -45, 1.5)

	c := input.NewGyroCalibrator(h.pad())
	rest := func(seconds float64) (progress float64) {
		for range int(60 * seconds) {
			h.hub.Update()
			progress = c.Rest()
		}
		return progress
	}
	rest(1.5)
	h.turn = h.sweep(10, 0.3)
	if progress := rest(1.5); progress > 0.6 || c.Result().GyroBias != (input.Vec3{}) {
		t.Errorf("a nudge has left the progress at %v", progress)
	}
	equal(t, rest(1.5), 1)
	is(t, h.pad().SetSetup(c.Result()), nil)
	turned(t, "calibrated", h.play(10), 0, 0, 1)
}

func TestSensorsAreWantedOnlyWhileTheyAreRead(t *testing.T) {
	d := newDesk(t)
	v, pad := d.plug(gyroPad)
	equal(t, v.WantsMotion(), false)
	pad.Vector(input.PadGyro)
	d.Update()
	equal(t, v.WantsMotion(), true)
	for range 20 {
		pad.AppendMotion(nil)
		d.Update()
	}
	equal(t, v.WantsMotion(), false)
}

func TestAPadWithoutSensorsReadsZeroAndSaysSo(t *testing.T) {
	v, plain := newDesk(t).plug(pad)
	v.AddMotion(input.Motion{Gyro: input.Vec3{Y: 90}, Elapsed: time.Millisecond})
	_, err := plain.Motion()
	is(t, err, errors.ErrUnsupported)
	equal(t, plain.Vector(input.PadGyro), dmath.Vec2{})
	equal(t, plain.Value(input.JoyGyro.Part(input.Z)), 0)
}

func TestATickOfMotionAllocatesNothing(t *testing.T) {
	h := hand{tps: 60, rate: 1000, turn: steady(60)}.start(t)
	h.play(1)
	equal(t, testing.AllocsPerRun(10, func() { h.play(0.1) }), 0)
}

func TestSensorsAreOnOnlyWhileATableBindsThem(t *testing.T) {
	look := actions.NewSet("play").Vector("look")
	var virtual input.Virtual
	system := bindings.NewSystem(nil, &bindings.Options{Input: input.Options{Backends: []input.Backend{&virtual}}})
	withStick, withGyro := bindings.MustTable(bindings.Bind(look, input.RightStick)), bindings.MustTable(bindings.Bind(look, input.PadGyro))
	player := system.AddPlayer(withStick)
	pad, err := virtual.Attach(gyroPad)
	is(t, err, nil)
	pad.Set(input.JoyGyro.Part(input.Y), -120)
	for i, table := range []bindings.Table{withStick, withGyro, withStick} {
		*player.Table() = table
		for range 30 {
			system.Update()
		}
		equal(t, pad.WantsMotion(), i == 1)
		near(t, player.Vector(look).X, float64(i%2*2))
	}
}
