package screen_test

import (
	"math"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/input"
)

var (
	aim                 = actions.NewSet("aim")
	look, pointAt, face = aim.Vector("look"), aim.Vector("point"), aim.Vector("face")
	zoom, choose        = aim.Axis("zoom"), aim.Button("choose")

	motionPad = input.Info{Name: "Motion pad", Vendor: 0x054c, Product: 0x0ce6, Standard: true, Features: input.FeatureMotion}
)

func bind(tb testing.TB, action actions.Action, texts ...string) bindings.Entry {
	var sources []bindings.Source
	for _, text := range texts {
		b, err := bindings.Parse(text)
		if err != nil {
			tb.Fatal(err)
		}
		sources = append(sources, b)
	}
	return bindings.Bind(action, sources...)
}

// aiming binds the pointer, the gyro and the steps that go with them.
func aiming(tb testing.TB) []bindings.Entry {
	return []bindings.Entry{
		bind(tb, look, "Mouse.Right+Mouse.Look", "Pad.RightStick | flick", "Pad.Gyro"),
		bind(tb, pointAt, "Pointer.Position", "Pad.LeftStick | cursor(600)"),
		bind(tb, face, "Pointer.Position | toward", "Pad.DPad"),
		bind(tb, zoom, "Pointer.Pinch"),
		bind(tb, choose, "Pointer.Tap"),
	}
}

func TestTheMotionPageIsThereForAGyroOrAFlick(t *testing.T) {
	for text, want := range map[string]bool{"Pad.Gyro": true, "Pad.LeftTrigger+Pad.Gyro": true, "Pad.RightStick | flick": true, "Pad.RightStick | speed(180)": false} {
		r := newRig(t, nil, bind(t, look, text))
		if r.open(); says(r.Texts(), "Motion") != want {
			t.Errorf("%s: want the page: %v", text, want)
		}
	}
}

func TestAPadWithoutASensorSaysSo(t *testing.T) {
	l := newListener(t, screen.Options{}, aiming(t)...)
	l.open()
	l.seek(nextPage, "Not connected: Gamepad")
	l.devices.AttachPad()
	if l.tick(3); !l.hears("This gamepad has no motion sensor.") {
		t.Errorf("it said %q", l.heard)
	}
	l.seek(down, "Calibrate, unavailable")
}

func TestTheMotionPictureTurnsAsTheGameWould(t *testing.T) {
	r := newRig(t, nil, aiming(t)...)
	pad := r.attach(motionPad)
	r.set(bindings.GyroSensitivity, 0.5)
	r.set(bindings.GyroInvertY, 1)
	r.open()
	r.click("Motion")
	for range 30 {
		pad.AddMotion(input.Motion{Gyro: input.Vec3{X: 40, Y: -80}, Accel: input.Vec3{Y: 1}, Elapsed: time.Second / 60})
		r.tick(1)
	}
	r.wantText("20°, 10°")
}

func TestAGyroIsCalibratedOnceThePadLiesStill(t *testing.T) {
	l := newListener(t, screen.Options{}, aiming(t)...)
	pad, bias := l.attach(motionPad), input.Vec3{Y: 8}
	hold := func(ticks int, shake float64) (turned float64) {
		for i := range ticks {
			pad.AddMotion(input.Motion{Gyro: input.Vec3{X: shake * math.Sin(float64(i)), Y: bias.Y}, Accel: input.Vec3{Y: 1}, Elapsed: time.Second / 60})
			l.tick(1)
			turned += pad.Device().Turn(input.LocalSpace).X
		}
		return turned
	}
	l.open()
	l.seek(nextPage, "Motion")
	l.seek(down, "Calibrate")
	l.seek(enter, "Lay the pad down")
	if hold(200, 30); !l.HasDialog() {
		t.Fatal("a pad in the hand was calibrated")
	}
	if hold(140, 0); !l.hears("The gyro is calibrated.") {
		t.Fatalf("it said %q", l.heard)
	}
	if got, drift := l.table().Setup(motionPad.Model()).GyroBias, hold(60, 0); math.Abs(got.Y-bias.Y) > 0.01 || math.Abs(drift) > 0.1 {
		t.Errorf("the bias is %v, and it drifts %v° a second", got, drift)
	}
}
