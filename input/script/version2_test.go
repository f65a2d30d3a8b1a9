package script_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/ohashi-go/ohashi/input"
)

func TestAVersion2ScriptOpensWhole(t *testing.T) {
	text, err := os.ReadFile("testdata/script-v2.txt")
	if err != nil {
		t.Fatal(err)
	}
	var got strings.Builder
	_, err = play(string(text), nil, func(hub *input.Hub) {
		d := hub.Devices()
		fmt.Fprintf(&got, "%v %v %v claimed %v %v look %v turn %.2f %.2f\n", hub.Elapsed(), hub.Resumed(), d[0].AppendPresses(nil),
			hub.TouchClaimed(1), hub.TouchClaimed(2), d[0].Vector(input.MouseLook), d[1].Vector(input.PadGyro), d[2].Vector(input.PadGyro))
	})
	const want = `0s true [] claimed false false look {0 0} turn {0.00 0.00} {0.00 0.00}
0s false [] claimed true false look {8 0} turn {-1.00 0.00} {-1.00 0.40}
50ms false [] claimed true true look {0 0} turn {-3.00 -1.00} {0.00 0.00}
0s false [] claimed true false look {0 0} turn {-1.00 -0.33} {0.00 0.00}
`
	if diff := cmp.Diff(want, got.String()); diff != "" || err != nil {
		t.Error(err, diff)
	}
}

func TestAMistakeInAVersion2LineSaysWhatIsWanted(t *testing.T) {
	for line, want := range map[string]string{
		"p:Joy.Gyro=0,90":       "want X,Y,Z",
		"p:Joy.Gyro=0,90,0,4":   "as in Joy.Gyro=0,90,0,4ms",
		"p:Joy.Accel=0,1,0,4ms": "want X,Y,Z",
		"p:Pad.Gyro=1,0":        "is worked out from other controls",
		"Pointer.Tap=1":         "is worked out from other controls",
		"q:Joy.Gyro=0,90,0":     "connect it with features=motion",
		"touch scale 0":         "from 0.001 to 1000",
		"touch 1 3,4 mine":      `only "claimed" can follow`,
		"tps -5ms":              `"-5ms"`,
		"focus resume":          "did you mean resumed?",
	} {
		_, err := play("0 connect p pad features=motion\n0 connect q pad\n1 "+line, nil, nil)
		if err == nil || !strings.HasPrefix(err.Error(), "s.txt:3: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", line, err, want)
		}
	}
}

// freeRunning gives a hub ticks of any length, a changing scale, and now and then a gap.
type freeRunning struct{ *rand.Rand }

func (freeRunning) Close() error { return nil }

func (f freeRunning) Poll(port *input.Port) {
	port.SetElapsed(time.Duration(f.Int64N(int64(150 * time.Millisecond))))
	switch f.IntN(20) {
	case 0:
		port.Resume()
	case 1:
		port.SetScale(0.5 + f.Float64())
	}
}

func TestARecordingCarriesMotionAndTimeExactly(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	vector := func(size float64) input.Vec3 {
		return input.Vec3{X: size * random.NormFloat64(), Y: size * random.NormFloat64(), Z: size * random.NormFloat64()}
	}
	var virtual input.Virtual
	hub := input.NewHub(nil, &input.Options{Backends: []input.Backend{&virtual, freeRunning{random}}})
	info := input.Info{Name: "Pad", Standard: true, Features: input.FeatureMotion}
	sampled, _ := virtual.Attach(info)
	held, _ := virtual.Attach(info)
	r := record(hub)
	for range 200 {
		for range random.IntN(9) {
			sampled.AddMotion(input.Motion{Gyro: vector(90), Accel: vector(1), Elapsed: time.Duration(random.IntN(8e6))})
		}
		held.Set(input.JoyGyro.Part(input.Y), vector(90).Y)
		r.tick()
	}
	if held.Device().Vector(input.PadGyro).X == 0 && sampled.Device().Vector(input.PadGyro).X == 0 {
		t.Error("nothing has turned")
	}
	r.checkReplay(t, 0)
}
