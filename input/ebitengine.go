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
	// Ebitengine tells only package inpututil of a key or mouse button that comes up
	// and goes down again within one tick. Importing that costs time on every tick, so
	// it is left to the game, which can put its IsKeyJustPressed and
	// IsMouseButtonJustPressed here. Without them, the two presses read as one.
	KeyJustPressed         func(ebiten.Key) bool
	MouseButtonJustPressed func(ebiten.MouseButton) bool

	engine      engine.Engine
	keyboard    *Feed
	pads        []*enginePad       `tick:"hot"` // by Ebitengine's id
	padIDs      []ebiten.GamepadID `tick:"hot"`
	turn, round int                // of checking the pads' identities
	askKernelAt int                // the tick on which to look at its list again
	rescan      bool

	// Reused between ticks.
	touchIDs []ebiten.TouchID
	touches  []Touch
	runes    []rune
	canceled []int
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

// Rescan reconnects, on the next poll, any pad whose controls have changed.
func (e *Ebitengine) Rescan() { e.rescan = true }

// Close implements [Backend].
func (e *Ebitengine) Close() error {
	for _, pad := range e.pads {
		pad.disconnect()
	}
	e.engine.Close()
	*e = Ebitengine{KeyJustPressed: e.KeyJustPressed, MouseButtonJustPressed: e.MouseButtonJustPressed}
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
	port.fetchPointing = e.pollPointing
}

func (e *Ebitengine) readKeyboard(slot int) float64 {
	switch {
	case slot < mouseButtonSlots:
		return readSwitch(e, slot, ebiten.Key(slot), ebiten.IsKeyPressed, e.KeyJustPressed)
	case slot < wheelSlots:
		return readSwitch(e, slot, ebiten.MouseButton(slot-mouseButtonSlots), ebiten.IsMouseButtonPressed, e.MouseButtonJustPressed)
	case slot < motionSlots:
		left, up := e.engine.Wheel()
		return max([...]float64{up, -up, left, -left}[slot-wheelSlots], 0)
	case slot < positionSlots:
		return axisOrder[slot-motionSlots].Of(e.engine.Motion())
	}
	return axisOrder[slot-positionSlots].Of(ebiten.CursorPositionF())
}

// readSwitch reads a key or mouse button. Of one that was down and has been pressed
// anew, it first reports the release.
func readSwitch[T ebiten.Key | ebiten.MouseButton](e *Ebitengine, slot int, id T, isDown, justPressed func(T) bool) float64 {
	if !isDown(id) {
		return 0
	}
	if justPressed != nil && !e.engine.Repeated && e.keyboard.state.Slots[slot].Next != 0 && justPressed(id) {
		e.keyboard.state.Put(slot, 0)
	}
	return 1
}

func (e *Ebitengine) pollText(port *Port) {
	e.runes = e.engine.AppendText(e.runes[:0])
	for _, r := range e.runes {
		port.Type(r)
	}
}

func (e *Ebitengine) pollPointing(port *Port) {
	port.SetScale(e.engine.Scale())
	e.canceled = e.engine.AppendCanceled(e.canceled[:0])
	for _, id := range e.canceled {
		port.ClaimTouch(id)
	}
	e.touchIDs = ebiten.AppendTouchIDs(e.touchIDs[:0])
	e.touches = e.touches[:0]
	for _, id := range e.touchIDs {
		e.touches = append(e.touches, Touch{ID: int(id), Position: math.NewVec2(ebiten.TouchPositionF(id))})
	}
	port.SetTouches(e.touches)
}
