package input

import (
	"github.com/hajimehoshi/ebiten/v2"
	"github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input/internal/engine"
)

// Ebitengine is the default backend: the keyboard, mouse, touches and gamepads
// of the running game. Update its hub from the game's Update. The zero value is
// ready.
//
// It cannot see a pad tap shorter than a tick, or a device with more than 32
// buttons. Package sdl can. While no key or mouse button is held, it notices a
// lost focus up to 125 ms late.
type Ebitengine struct {
	engine      engine.Engine
	keyboard    *Feed
	pads        []*enginePad // by Ebitengine's id
	padIDs      []ebiten.GamepadID
	turn, round int // of checking the pads' identities
	askKernelAt int // the tick on which to look at its list again
	rescan      bool

	// Reused between ticks.
	touchIDs []ebiten.TouchID
	touches  []Touch
	runes    []rune
}

// KeyLabel returns what the current keyboard layout prints on a key. It is ""
// for a key that types nothing, and before the game runs. It may wait for the
// main thread, so keep the answer rather than asking on every frame.
func KeyLabel(c Control) string {
	if c.kind != KindKey {
		return ""
	}
	return ebiten.KeyName(ebiten.Key(c.index))
}

// Poll implements [Backend].
func (e *Ebitengine) Poll(port *Port) {
	e.engine.Poll()
	port.SetTPS(e.engine.TPS)
	if e.keyboard == nil {
		e.connectKeyboard(port)
	}
	e.keyboard.poll()
	if !port.hub.ignoreFocus {
		port.SetFocus(e.engine.Focused(e.keyboard.state.Releasing()))
	}
	if port.hub.listening() {
		e.pollText(port)
		port.wantTouches()
	}
	if port.touchesWanted {
		e.pollTouches(port)
	}
	e.pollPads(port)
}

// Rescan reconnects, on the next poll, any pad whose controls have changed.
func (e *Ebitengine) Rescan() { e.rescan = true }

// Close implements [Backend].
func (e *Ebitengine) Close() error {
	for _, pad := range e.pads {
		pad.disconnect()
	}
	e.engine.Close()
	*e = Ebitengine{}
	return nil
}

func (e *Ebitengine) connectKeyboard(port *Port) {
	e.keyboard, _ = NewFeed(Info{Name: "Keyboard and mouse", Class: Keyboard}, nil) // it has no counts to be refused
	if port.Connect(e.keyboard) == nil {
		e.keyboard.state.PollWith(e.readKeyboard, func(slot int) bool {
			_, _, either := e.keyboard.layout.control(slot).Sides()
			return !either
		})
	}
	port.fetchTouches = e.pollTouches
}

func (e *Ebitengine) readKeyboard(slot int) float64 {
	switch {
	case slot < mouseButtonSlots:
		return truth(ebiten.IsKeyPressed(ebiten.Key(slot)))
	case slot < wheelSlots:
		return truth(ebiten.IsMouseButtonPressed(ebiten.MouseButton(slot - mouseButtonSlots)))
	case slot < motionSlots:
		left, up := e.engine.Wheel()
		return max([...]float64{up, -up, left, -left}[slot-wheelSlots], 0)
	case slot < positionSlots:
		return axisOrder[slot-motionSlots].Of(e.engine.Motion())
	}
	return axisOrder[slot-positionSlots].Of(ebiten.CursorPositionF())
}

func (e *Ebitengine) pollText(port *Port) {
	e.runes = e.engine.AppendText(e.runes[:0])
	for _, r := range e.runes {
		port.Type(r)
	}
}

func (e *Ebitengine) pollTouches(port *Port) {
	e.touchIDs = ebiten.AppendTouchIDs(e.touchIDs[:0])
	e.touches = e.touches[:0]
	for _, id := range e.touchIDs {
		e.touches = append(e.touches, Touch{ID: int(id), Position: math.NewVec2(ebiten.TouchPositionF(id))})
	}
	port.SetTouches(e.touches)
}
