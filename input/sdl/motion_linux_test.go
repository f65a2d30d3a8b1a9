package sdl_test

import (
	"errors"
	"math"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/conformance/sdlrig"
)

const gravity = 9.80665

// newMotionDesk has a pad whose sensors are not yet on.
func newMotionDesk(t *testing.T) *desk {
	t.Helper()
	if !three() {
		t.Skip("only SDL3 has virtual sensors")
	}
	info := padInfo
	info.Features |= input.FeatureMotion
	return newDesk(t, info)
}

// tick is a game's, which reads the gyro.
func (d *desk) tick() (x, y float64) {
	d.device.Vector(input.PadGyro)
	d.hub.Update()
	turn := d.device.Vector(input.PadGyro)
	return turn.X, turn.Y
}

func TestAPadWithNoGyroSaysSo(t *testing.T) {
	if _, err := newDesk(t, padInfo).device.Motion(); !errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("got %v", err)
	}
}

func TestSensorsAreOnOnlyWhileTheyAreRead(t *testing.T) {
	d := newMotionDesk(t)
	want := func(when string, on bool) {
		t.Helper()
		if got := d.joystick.Output().SensorsOn; got != on {
			t.Errorf("%s, the sensors are on: %t", when, got)
		}
	}
	d.hub.Update()
	want("at first", false)
	d.tick()
	want("once read", true)
	for range d.hub.TPS() {
		d.hub.Update()
	}
	want("a second after the last reading", false)
	d.tick()
	want("read again", true)
	if err := d.hub.Close(); err != nil {
		t.Fatal(err)
	}
	want("after closing", false)
}

func TestEachSampleJoinsBothSensorsInEitherOrder(t *testing.T) {
	d, at := newMotionDesk(t), time.Hour
	d.tick()
	for round, gyroFirst := range []bool{true, false} {
		for i := range 3 {
			at += time.Duration(i+1) * time.Millisecond
			gyro := func() { d.joystick.Sense(sdlrig.Gyroscope, at, float64(i)*math.Pi, 0, -math.Pi/2) }
			if gyroFirst {
				gyro()
			}
			if d.joystick.Sense(sdlrig.Accelerometer, at, 0, gravity, float64(i)*gravity); !gyroFirst {
				gyro()
			}
		}
		d.tick()
		samples := d.device.AppendMotion(nil)
		if len(samples) != 3 {
			t.Fatalf("got %v", samples)
		}
		for i, got := range samples {
			elapsed := time.Duration(i+1) * time.Millisecond
			if round+i == 0 {
				elapsed = 0
			}
			off := math.Abs(got.Gyro.X-180*float64(i)) + math.Abs(got.Gyro.Z+90) + math.Abs(got.Accel.Y-1) + math.Abs(got.Accel.Z-float64(i))
			if off > 1e-3 || got.Elapsed != elapsed {
				t.Errorf("round %d, sample %d: got %+v", round, i, got)
			}
		}
	}
}

// The pad is tilted up by 30°, and turned to the right about the vertical. Its
// samples come at 1,000 a second, in uneven bursts.
func TestAQuarterTurnReadsNinetyDegrees(t *testing.T) {
	d := newMotionDesk(t)
	d.tick()
	upY, upZ := math.Cos(math.Pi/6), -math.Sin(math.Pi/6)
	const rate = -math.Pi / 2
	var right, down float64
	for i := 0; i <= 1000; i++ {
		at := time.Hour + time.Duration(i)*time.Millisecond
		d.joystick.Sense(sdlrig.Gyroscope, at, 0, rate*upY, rate*upZ)
		d.joystick.Sense(sdlrig.Accelerometer, at, 0, gravity*upY, gravity*upZ)
		if i%40 == 0 || i%40 == 7 {
			x, y := d.tick()
			right, down = right+x, down+y
		}
	}
	if math.Abs(right-90) > 0.5 || math.Abs(down) > 0.5 {
		t.Errorf("it turned %.2f° right and %.2f° down", right, down)
	}
	if !raceDetector() && testing.AllocsPerRun(50, func() { d.tick() }) != 0 {
		t.Error("a tick with the sensors on allocates")
	}
}
