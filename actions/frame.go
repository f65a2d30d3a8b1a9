package actions

import (
	"math"
	"time"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/internal/clock"
)

// Frame is one tick of a player's input: an [Input] for each action. Get one
// from [State.NewFrame]. It keeps its contents until they are set again.
type Frame struct {
	places    directory `tick:"hot"` // the catalog's, kept at hand
	samples   []sample  `tick:"hot"`
	catalog   *catalog  `tick:"hot"`
	timeScale uint8     // in twentieths; 0 for 1
	elapsed   uint32    // in microseconds; 0 for a tick at the fixed rate
}

// Input is what a frame holds for one action.
type Input struct {
	// X and Y are the value. A button's is its magnitude in X, and only a
	// vector has Y. So that peers hold the same numbers, one below 2 is rounded
	// to a multiple of 1/16384, and any other, or a distance, to a float32.
	X, Y float64
	// Down says that the input is past its threshold. A button's When reads it.
	Down bool
	// Again, with Down, makes this a new press even if the input was down before.
	Again bool
	// Canceled, without Down, says that the player did not let go: a pressed
	// action releases flagged, and a pending tap, hold, sequence or buffered
	// press is dropped. It switches a toggle off.
	Canceled bool
	// Distance says that the value is this tick's movement, and not a rate.
	Distance bool
	// StartOver, with Down, says that a [Multitap] counts from this press, as for a
	// click far from the last.
	StartOver bool
}

type signal uint8

const (
	signalUp signal = iota
	signalDown
	signalCanceled
	signalAgain
)

func (s signal) isDown() bool { return s&signalDown != 0 }

// sample is an Input as it is encoded.
type sample struct {
	x, y      float32
	signal    signal
	distance  bool
	startOver bool
}

const (
	fixedOne       = 1 << 14
	timeScaleSteps = 20
	pressAt        = 0.5
	releaseBelow   = 0.375
)

// Set sets an action's input. An action that the frame lacks is ignored, and
// NaN counts as 0.
func (f *Frame) Set(action Action, in Input) {
	d := definitionOf(action)
	i := f.places.index(d)
	if i < 0 {
		return
	}
	s := &f.samples[i]
	s.signal = signals[bit(in.Down)|bit(in.Again)<<1|bit(in.Canceled)<<2]
	switch {
	case d.timed && d.kind == KindButton:
		s.x, s.y = s.implied(d.kind), 0
		s.startOver = in.StartOver && in.Down && d.options.When.counts()
	case d.kind == KindButton:
		s.x, s.y = round(math.Abs(in.X), in.Distance), 0
	case d.kind == KindAxis:
		s.x, s.y = round(in.X, in.Distance), 0
	default:
		s.x, s.y = round(in.X, in.Distance), round(in.Y, in.Distance)
	}
	s.distance = in.Distance && !d.timed && (s.x != 0 || s.y != 0)
}

// signals gives the signal by the bits down, again and canceled. Presses come
// at random, so a table is faster than a branch.
var signals = [8]signal{signalUp, signalDown, signalUp, signalAgain, signalCanceled, signalDown, signalCanceled, signalAgain}

func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}

// Get returns an action's input.
func (f *Frame) Get(action Action) Input {
	i := f.places.index(definitionOf(action))
	if i < 0 {
		return Input{}
	}
	s := f.samples[i]
	return Input{
		X: float64(s.x), Y: float64(s.y), Distance: s.distance, StartOver: s.startOver,
		Down: s.signal.isDown(), Again: s.signal == signalAgain, Canceled: s.signal == signalCanceled,
	}
}

// SetButton is [Frame.Set] for a button that is fully down or up.
func (f *Frame) SetButton(b Button, down bool) {
	in := Input{Down: down}
	if down {
		in.X = 1
	}
	f.Set(b, in)
}

// SetAxis is [Frame.Set] for an axis, which goes down at magnitude 0.5 and up below 0.375.
func (f *Frame) SetAxis(a Axis, value float64) { f.setAnalog(a, dmath.NewVec2(value, 0)) }

// SetVector is [Frame.SetAxis] for a vector.
func (f *Frame) SetVector(v Vector, value dmath.Vec2) { f.setAnalog(v, value) }

func (f *Frame) setAnalog(action Action, v dmath.Vec2) {
	length := v.Magnitude()
	f.Set(action, Input{X: v.X, Y: v.Y, Down: length >= pressAt || length >= releaseBelow && f.Get(action).Down})
}

// SetTimeScale stretches the times of every [Hold], [Tap] and [Multitap] that is
// not exempt, by a factor from 0.05 to 12.75 in steps of 0.05. The default is 1.
// It travels with the frame, so that peers agree on a player's setting.
func (f *Frame) SetTimeScale(factor float64) {
	f.timeScale = 0
	if steps := math.Round(factor * timeScaleSteps); factor > 0 && steps != timeScaleSteps {
		f.timeScale = uint8(min(max(steps, 1), math.MaxUint8))
	}
}

// SetElapsed gives the frame's tick a length of its own, for a game whose ticks do
// not come at a fixed rate. It is kept to whole microseconds, up to a second. 0, the
// default, is one tick at the state's rate.
func (f *Frame) SetElapsed(d time.Duration) {
	f.elapsed = uint32((min(max(d, 0), clock.Longest) + time.Microsecond - 1) / time.Microsecond)
}

// Elapsed returns what [Frame.SetElapsed] has set.
func (f *Frame) Elapsed() time.Duration { return time.Duration(f.elapsed) * time.Microsecond }

func (f *Frame) timeFactor() float64 {
	if f.timeScale == 0 {
		return 1
	}
	return float64(f.timeScale) / timeScaleSteps
}

// CopyFrom makes f equal to another frame. It does not allocate if f has held as many actions.
func (f *Frame) CopyFrom(other *Frame) {
	f.places, f.catalog, f.timeScale, f.elapsed = other.places, other.catalog, other.timeScale, other.elapsed
	f.samples = append(f.samples[:0], other.samples...)
}

// implied returns the x that needs no encoding: 1 for a button that is down.
func (s sample) implied(kind Kind) float32 {
	if kind == KindButton && s.signal.isDown() {
		return 1
	}
	return 0
}

func round(v float64, distance bool) float32 {
	if !distance && v > -2 && v < 2 {
		// Shifted above 0, where truncating rounds down.
		return float32(int32(v*fixedOne+(2*fixedOne+0.5))-2*fixedOne) / fixedOne
	}
	return narrow(v)
}

func narrow(v float64) float32 {
	if v == 0 || math.IsNaN(v) {
		return 0 // never a negative zero
	}
	return float32(min(max(v, -math.MaxFloat32), math.MaxFloat32))
}
