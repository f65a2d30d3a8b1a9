package bindings

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/capture"
	"github.com/ohashi-go/ohashi/bindings/internal/edit"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/enum"
)

// CaptureOptions configures a capture.
type CaptureOptions struct {
	// Policy settles a conflict. The default is [Swap].
	Policy Policy
	// Timeout is how long it waits without progress, times the player's
	// [CaptureTimeout]. The default is 5 seconds.
	Timeout actions.Duration
	// CancelKey ends it from any keyboard, and so cannot be bound. The default is Escape.
	CancelKey input.Control
	// Together moves the slot's [Table.Partners] with it.
	Together bool
}

// CaptureStatus is where a capture stands.
type CaptureStatus uint8

// The statuses. Only [CaptureBound] has changed the table.
const (
	CaptureListening  CaptureStatus = iota // it waits for the player, whose controls read as up
	CaptureAsking                          // it has a conflict, and waits for [Capture.Settle]
	CaptureBound                           // the binding is in the table
	CaptureRefused                         // [Capture.Err] says why
	CaptureCanceled                        // by the cancel key or the game
	CaptureTimedOut                        // nothing was pressed for too long
	CaptureDeviceLost                      // the player's last device left
)

// String returns the value in lower-case words.
func (s CaptureStatus) String() string {
	return enum.Name(s, "listening", "asking", "bound", "refused", "canceled", "timed out", "device lost")
}

// Capture is a player's choice of a binding, made by pressing it. The system
// works it on each tick; a screen only shows how it stands.
type Capture struct {
	system  *System
	entity  donburi.Entity
	slot    Slot
	options CaptureOptions
	status  CaptureStatus

	patience  float64 // the player's factor on the time-out
	started   bool
	hadDevice bool
	idle      time.Duration // without progress
	device    *input.Device // the last that made some
	heard     *capture.Capture

	binding  Binding
	aliases  []syntax.Binding
	problems []*Problem
	err      error
}

// Capture starts to listen for a binding for one of a player's slots, and ends
// any capture that the player had going. options may be nil. The error is for a
// slot that cannot be rebound.
func (s *System) Capture(player *donburi.Entry, slot Slot, options *CaptureOptions) (*Capture, error) {
	if !s.hasTable(player) {
		return nil, ErrNoPlayer
	}
	table := TableComponent.Get(player)
	if err := table.lists().CheckSlot(slot.key(), slot.Index); err != nil {
		return nil, wrapError(err)
	}
	c := &Capture{system: s, entity: player.Entity(), slot: slot}
	if options != nil {
		c.options = *options
	}
	c.options.Timeout = cmp.Or(c.options.Timeout, 5*actions.Second)
	c.options.CancelKey = cmp.Or(c.options.CancelKey, input.Key(ebiten.KeyEscape))
	s.findPlayers()
	p := s.find(c.entity)
	s.lobby.Twins.Lag = s.tuning.Mirror.Ticks(s.TPS())
	c.patience = table.Setting(CaptureTimeout)
	list, defaults := table.lists().List(slot.key()), table.lists().Default(slot.key())
	c.heard = capture.New(capture.Options{
		Kind: slot.Action.Kind(), Class: slot.Class, Settings: table.shaping(s.tuning), ModelOf: table.ModelOf,
		Old: capture.Replaced(list, defaults, slot.Index), OneWay: slot.Action.Kind() == actions.KindAxis && capture.IsOneWay(list, defaults, slot.Index),
		Opening: capture.Held(p.seat.Devices()...), Debounce: table.debounce(),
		Hub: s.hub, Clock: &s.tick.Clock, Twins: &s.lobby.Twins, Silenced: &s.tick.Silenced,
	})
	p.capture.Cancel()
	p.capture = c
	return c, nil
}

// Slot returns the slot that is being filled.
func (c *Capture) Slot() Slot { return c.slot }

// Status returns where the capture stands.
func (c *Capture) Status() CaptureStatus { return c.status }

// Awaiting returns the part that the capture waits for. A button's is
// [input.Whole]. A vector's goes Up, Down, Left, Right, and an axis's Neg, Pos;
// at the first of those a whole stick or axis will do too. A raw stick is known after
// Left. What replaces a trigger or a pedal is one press, and so [input.Whole].
func (c *Capture) Awaiting() input.Part { return c.heard.Awaiting() }

// Parts returns the controls that have been taken so far.
func (c *Capture) Parts() []input.Control { return c.heard.Parts() }

// TimeLeft returns how long the capture will wait without further progress. It is
// negative if the player has switched the time-out off.
func (c *Capture) TimeLeft() time.Duration {
	if c.patience == 0 {
		return -1
	}
	tps, clock := c.system.TPS(), &c.system.tick.Clock
	left := max(clock.Span(time.Duration(float64(c.options.Timeout.Length(tps))*c.patience))-c.idle, 0)
	if !clock.Free && clock.Step > 0 { // a step is rounded down
		return (left + clock.Step/2) / clock.Step * time.Second / time.Duration(tps)
	}
	return left
}

// Binding returns what was captured, once the capture no longer listens.
func (c *Capture) Binding() Binding { return c.binding }

// Problems returns the conflicts while the capture is asking, and the warnings once it is bound.
func (c *Capture) Problems() []*Problem { return slices.Clone(c.problems) }

// Err returns why the capture was refused, or nil.
func (c *Capture) Err() error { return c.err }

// Cancel ends a capture that is listening or asking, and changes nothing. A nil
// capture is ignored.
func (c *Capture) Cancel() {
	if c != nil && c.status <= CaptureAsking {
		c.status = CaptureCanceled
	}
}

// Settle answers a capture that is asking. If the answer is refused, as when it
// would take a required action's last binding, the capture goes on asking.
func (c *Capture) Settle(policy Policy) error {
	if c.status != CaptureAsking {
		return errors.New("the capture has no conflict to settle")
	}
	if policy == Refuse {
		c.Cancel()
		return nil
	}
	return c.bind(policy)
}

func (c *Capture) bind(policy Policy) error {
	table := component(&Player{c.system, c.entity}, TableComponent)
	if table == nil {
		return ErrNoPlayer
	}
	warnings, err := table.rebind(c.rebinding(policy))
	if err == nil {
		c.status, c.problems, c.system.unsettled = CaptureBound, warnings, true
	}
	return err
}

func (c *Capture) rebinding(policy Policy) edit.Rebinding {
	return edit.Rebinding{
		Key: c.slot.key(), Index: c.slot.Index, To: c.binding.syntax,
		Policy: edit.Policy(policy), Together: c.options.Together, Aliases: c.aliases,
	}
}

func (c *Capture) update(p *player) {
	hasDevice := len(p.seat.Devices()) > 0
	switch {
	case c.cancelKeyPressed():
		c.status = CaptureCanceled
	case c.hadDevice && !hasDevice:
		c.status = CaptureDeviceLost
	case c.listen(p):
		c.finish(*p.table)
	case c.TimeLeft() == 0:
		c.status = CaptureTimedOut
	}
	if c.started && c.status == CaptureListening {
		c.system.warnOfClass(c.slot, p)
	}
	c.started, c.hadDevice = true, hasDevice
	c.idle += c.system.tick.Clock.Step
}

func (c *Capture) cancelKeyPressed() (pressed bool) {
	s := c.system
	for _, d := range s.lobby.Playable() {
		if d.Info().Class != input.Keyboard {
			continue
		}
		for _, key := range d.AppendPresses(nil) {
			if c.started && syntax.Overlap(key, c.options.CancelKey) {
				s.tick.Silenced.Add(d, key)
				pressed = true
			}
		}
	}
	return pressed
}

// listen hears the player's devices, and reports whether the binding is complete.
func (c *Capture) listen(p *player) (complete bool) {
	var devices []*input.Device
	if c.system.hub.Focused() {
		devices = p.seat.Devices()
	}
	if used := c.heard.Listen(devices); used != nil {
		c.idle, c.device = 0, used
		p.place.Use(used)
	}
	c.binding.syntax, complete = c.heard.Binding()
	return complete
}

func (c *Capture) finish(table Table) {
	c.aliases = capture.Aliases(c.binding.syntax, c.device)
	c.binding = table.Physical(c.slot.Action, c.binding)
	if c.options.Policy == Ask {
		if conflicts := wrapProblems(table.lists().Rivals(c.rebinding(Ask))); len(conflicts) > 0 {
			c.status, c.problems = CaptureAsking, conflicts
			return
		}
	}
	if c.err = c.bind(c.options.Policy); c.err != nil {
		c.status = CaptureRefused
	}
}
