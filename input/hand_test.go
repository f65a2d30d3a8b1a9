package input_test

import (
	"math"
	"math/rand/v2"
	"testing"
	"time"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input"
)

// hand holds a pad at known angles, and is the backend that reports what imperfect
// sensors make of that. Its samples come in bursts of up to 30 ms.
type hand struct {
	tps, rate   int
	pitch, roll float64 // degrees: the pad's nose up, and then its right side up
	bias        input.Vec3
	space       input.GyroSpace

	// These give, by the seconds since the move began, degrees a second to the
	// right about the vertical and up about the pad's x, and g sideways.
	turn, nod, shake func(seconds float64) float64

	hub      *input.Hub
	feed     *input.Feed
	port     *input.Port
	random   *rand.Rand
	now      float64 // seconds, by the game's clock
	sampled  float64 // and by the sensor's
	began    float64
	unsent   []input.Motion
	sendFrom float64
}

func (h hand) start(t *testing.T) *hand {
	h.random = rand.New(rand.NewPCG(uint64(h.rate), uint64(h.tps)))
	h.hub = input.NewHub(nil, &input.Options{Backends: []input.Backend{&h}})
	h.plug(t)
	return &h
}

func (h *hand) plug(t *testing.T) {
	var err error
	h.feed, err = input.NewFeed(gyroPad, nil)
	is(t, err, nil)
}

func (h *hand) Close() error { return nil }

func (h *hand) Poll(port *input.Port) {
	if h.port = port; len(h.hub.Devices()) == 0 {
		_ = port.Connect(h.feed) // it fails on the tick of an unplug
	}
	port.SetTPS(h.tps)
	h.pass(1 / float64(h.tps))
}

// pass lets time go by for the pad.
func (h *hand) pass(seconds float64) {
	step := 1 / float64(h.rate)
	for h.now += seconds; h.sampled+step <= h.now; h.sampled += step {
		if h.unsent = append(h.unsent, h.sample(step)); h.sampled >= h.sendFrom {
			for _, m := range h.unsent {
				h.feed.AddMotion(m)
			}
			h.unsent, h.sendFrom = h.unsent[:0], h.sampled+0.03*h.random.Float64()
		}
	}
}

func (h *hand) sample(step float64) input.Motion {
	now := func(f func(float64) float64) float64 {
		if f == nil {
			return 0
		}
		return f(h.sampled - h.began + step/2)
	}
	noisy := func(v input.Vec3, by float64) input.Vec3 {
		return input.Vec3{X: v.X + by*h.random.NormFloat64(), Y: v.Y + by*h.random.NormFloat64(), Z: v.Z + by*h.random.NormFloat64()}
	}
	yaw, nod := -now(h.turn), now(h.nod)
	h.pitch += nod * step
	sinP, cosP := math.Sincos(h.pitch * math.Pi / 180)
	sinR, cosR := math.Sincos(h.roll * math.Pi / 180)
	up := input.Vec3{X: sinR, Y: cosR * cosP, Z: -cosR * sinP}
	return input.Motion{
		Gyro:    noisy(input.Vec3{X: up.X*yaw + nod + h.bias.X, Y: up.Y*yaw + h.bias.Y, Z: up.Z*yaw + h.bias.Z}, 0.5),
		Accel:   noisy(input.Vec3{X: up.X + now(h.shake), Y: up.Y, Z: up.Z + now(h.shake)}, 0.01),
		Elapsed: time.Duration(step * float64(time.Second)),
	}
}

// play runs the game for some time, and returns how far the view has turned.
func (h *hand) play(seconds float64) (view dmath.Vec2) {
	for range int(math.Round(seconds * float64(h.tps))) {
		h.hub.Update()
		view = view.Add(h.pad().Turn(h.space))
	}
	return view
}

func (h *hand) pad() *input.Device {
	if devices := h.hub.Devices(); len(devices) > 0 {
		return devices[0]
	}
	return nil
}

// sweep starts a move, and gives its speed, which rises and falls.
func (h *hand) sweep(degrees, seconds float64) func(float64) float64 {
	h.began = h.sampled
	return func(at float64) float64 { return degrees / seconds * (1 - math.Cos(2*math.Pi*min(at/seconds, 1))) }
}

func steady(value float64) func(float64) float64 { return func(float64) float64 { return value } }
