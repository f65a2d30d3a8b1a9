package script

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/input"
)

const defaultTPS = 60

// Recorder writes all that a hub's devices do as a script. Played on a hub with
// the same setups, that gives the same states, presses and focus on each tick.
//
// Values are recorded before calibration. The standard layout that a device
// connected with is recorded as such, so a replay needs no mappings for it. So
// is the pad of on-screen controls: leave those out of a hub that replays.
type Recorder struct {
	hub    *input.Hub
	out    writer
	stop   func()
	closed bool
	err    error

	origin  int // the hub's tick that is the script's tick 0
	tps     int
	scale   float64
	samples []input.Motion // reused between ticks
	calls   []Call         // for the next tick

	tracks   map[input.DeviceID]track
	numbered int      // names given so far
	unused   bool     // a player's own keyboard stands for no device, and is still connected
	centred  []string // axes to set to 0 on the next tick: see recordState
}

// NewRecorder starts to record a hub to w, which gets at most one write a tick.
//
// Before the hub's first update, that update becomes tick 0. On a hub that is
// running already, tick 0 connects its devices as they are now and the next
// update becomes tick 1; a part of a wheel notch from before is not carried over.
func NewRecorder(hub *input.Hub, w io.Writer) *Recorder {
	r := &Recorder{
		hub: hub, out: writer{out: w}, origin: max(hub.Tick(), 0), tps: defaultTPS, scale: 1,
		tracks: map[input.DeviceID]track{}, unused: true,
	}
	r.stop = hub.OnEvent(input.AllEvents, r.record)
	hub.AddBackend(tickStart{r})
	if hub.Tick() >= 0 {
		r.recordPresent()
	}
	return r
}

// Call notes a call that the game has made, or any data that a replay needs.
// [Options.Call] gets it before the next tick, with the verb and the arguments
// as they are here. Together they may hold up to 8 MiB.
func (r *Recorder) Call(verb string, args ...string) { r.CallFor(0, verb, args...) }

// CallFor is [Recorder.Call] for one player, counted from 0.
func (r *Recorder) CallFor(player int, verb string, args ...string) {
	const room = 64 // for the tick and the player
	size := len(verb)
	for _, arg := range args {
		size += len(arg)
	}
	switch {
	case r.closed:
	case player < 0:
		r.refuse(verb, fmt.Errorf("there is no player %d", player))
	case size+room > maxJoinedBytes || len(args)+room > maxJoinedWords:
		r.refuse(verb, errTooLong)
	default:
		r.calls = append(r.calls, Call{Verb: verb, Args: append([]string(nil), args...), Player: player})
	}
}

// Close ends the script at the hub's latest tick, and returns the first error in
// writing it. It does not close the writer. Call it before closing the hub, or
// the last tick shows every device leaving.
func (r *Recorder) Close() error {
	if !r.closed {
		r.closed = true
		r.stop()
		if r.hub.Tick() < 0 {
			r.recordCalls()
		}
		r.dropUnusedKeyboard()
		r.out.line(r.tick(), "end")
		r.out.flush()
	}
	return errors.Join(r.out.err, r.err)
}

func (r *Recorder) refuse(verb string, why error) {
	if r.err == nil {
		r.err = fmt.Errorf("the call %.60q is not recorded: %w", verb, why)
	}
}

func (r *Recorder) tick() int { return max(r.hub.Tick()-r.origin, 0) }

// tickStart is a backend with no devices. It tells a recorder of each tick,
// those without events too.
type tickStart struct{ *Recorder }

func (t tickStart) Close() error { return nil }

func (t tickStart) Poll(*input.Port) {
	if t.closed {
		return
	}
	if t.tick() > 0 {
		t.dropUnusedKeyboard()
	}
	t.out.flush()
	t.recordTPS()
	t.recordCircumstances()
	t.recordCalls()
	for _, target := range t.centred {
		t.out.setting(t.tick(), target, 0)
	}
	t.centred = nil
}

func (r *Recorder) recordTPS() {
	if r.hub.TPS() == r.tps {
		return
	}
	r.tps = r.hub.TPS()
	if r.tick() == 0 {
		r.out.text = fmt.Appendf(r.out.text, "tps %d", r.tps)
	} else {
		r.out.line(r.tick(), "tps", strconv.Itoa(r.tps))
	}
}

// recordCircumstances writes what the backends have said of this tick as a whole.
func (r *Recorder) recordCircumstances() {
	if elapsed := r.hub.Elapsed(); elapsed > 0 {
		r.out.line(r.tick(), "tps", formatTime(elapsed))
	}
	if r.hub.Resumed() {
		r.out.line(r.tick(), "focus", "resumed")
	}
	if scale := r.hub.Scale(); scale != r.scale {
		r.scale = scale
		r.out.line(r.tick(), "touch", "scale", formatNumber(scale))
	}
}

func (r *Recorder) recordCalls() {
	for _, call := range r.calls {
		r.out.line(r.tick(), "")
		if _, taken := findVerb(call.Verb); taken || call.Verb != strings.ToLower(call.Verb) {
			r.out.quoted(call.Verb)
		} else {
			r.out.value(call.Verb)
		}
		for _, arg := range call.Args {
			r.out.word("")
			r.out.value(arg)
		}
		if call.Player != 0 {
			r.out.word("player=" + strconv.Itoa(call.Player))
		}
	}
	r.calls = nil
}
