package input

import (
	"runtime"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/yohamta/donburi/features/math"
)

// browserNotch is about how many pixels a browser scrolls for a notch of the
// wheel. There Ebitengine passes the pixels on.
const browserNotch = 100

// Ebitengine is the default backend: the keyboard, mouse, touches and gamepads
// of the running game. Update its hub from the game's Update. The zero value is
// ready.
//
// It cannot see a pad tap shorter than a tick, a device with more than 32
// buttons, or serials, batteries and lights. Package sdl can. While
// no key or mouse button is held, it notices a lost focus up to 250 ms late.
type Ebitengine struct {
	keyboard    *Feed
	cursor      math.Vec2
	pads        []*enginePad // by Ebitengine's id
	rescan      bool
	turn, round int    // of checking the pads' identities
	unhook      func() // see endCanceledTouches

	// Reused between ticks.
	padIDs   []ebiten.GamepadID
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
	port.SetTPS(ebiten.TPS())
	e.pollKeyboard(port)
	if e.doubtsFocus(port) {
		port.SetFocus(ebiten.IsFocused())
	}
	e.pollTouches(port)
	e.pollPads(port)
}

// doubtsFocus says when to ask for the focus, which on a desktop waits for the
// main thread and costs more than the rest of a tick. A window that loses it
// has its keys released, so asking at each release tells those from the
// player's own. For pads a few times a second will do.
func (e *Ebitengine) doubtsFocus(port *Port) bool {
	const checksPerSecond = 4
	hub := port.hub
	return !hub.ignoreFocus &&
		(port.unfocused || hub.tick%max(hub.tps/checksPerSecond, 1) == 0 || e.keyboard != nil && e.keyboard.releasing())
}

// Rescan reconnects, on the next poll, any pad whose controls have changed.
func (e *Ebitengine) Rescan() { e.rescan = true }

// Close implements [Backend].
func (e *Ebitengine) Close() error {
	if e.unhook != nil {
		e.unhook()
	}
	*e = Ebitengine{}
	return nil
}

func (e *Ebitengine) pollKeyboard(port *Port) {
	cursor := math.NewVec2(ebiten.CursorPositionF())
	if e.keyboard == nil {
		feed, err := NewFeed(Info{Name: "Keyboard and mouse", Class: Keyboard}, nil)
		if err != nil || port.Connect(feed) != nil {
			return
		}
		feed.pollWith(readKeyboard, func(c Control) bool {
			_, _, either := c.Sides()
			return kinds[c.kind].digital && !either
		})
		feed.SetVector(MousePosition, cursor.X, cursor.Y)
		e.keyboard, e.cursor = feed, cursor
	}
	e.keyboard.poll()

	if cursor != e.cursor {
		e.keyboard.SetVector(MouseMotion, cursor.X-e.cursor.X, cursor.Y-e.cursor.Y)
		e.keyboard.SetVector(MousePosition, cursor.X, cursor.Y)
		e.cursor = cursor
	}
	if left, up := ebiten.Wheel(); left != 0 || up != 0 {
		if runtime.GOOS == "js" {
			left, up = left/browserNotch, up/browserNotch
		}
		e.keyboard.Set(WheelUp, up)
		e.keyboard.Set(WheelDown, -up)
		e.keyboard.Set(WheelLeft, left)
		e.keyboard.Set(WheelRight, -left)
	}
	if port.hub.listening() {
		e.runes = ebiten.AppendInputChars(e.runes[:0])
		for _, r := range e.runes {
			port.Type(r)
		}
	}
}

func readKeyboard(slot int) float64 {
	if slot < mouseButtonSlots {
		return truth(ebiten.IsKeyPressed(ebiten.Key(slot)))
	}
	return truth(ebiten.IsMouseButtonPressed(ebiten.MouseButton(slot - mouseButtonSlots)))
}

func (e *Ebitengine) pollTouches(port *Port) {
	if e.unhook == nil {
		e.unhook = endCanceledTouches()
	}
	e.touchIDs = ebiten.AppendTouchIDs(e.touchIDs[:0])
	e.touches = e.touches[:0]
	for _, id := range e.touchIDs {
		e.touches = append(e.touches, Touch{ID: int(id), Position: math.NewVec2(ebiten.TouchPositionF(id))})
	}
	port.SetTouches(e.touches)
}

func (e *Ebitengine) pollPads(port *Port) {
	e.padIDs = e.padIDs[:0]
	if !port.hub.claimed {
		e.padIDs = ebiten.AppendGamepadIDs(e.padIDs)
	}
	// An id changes hands unseen only if one pad leaves and another comes between
	// two ticks. That is rare, so the pads take turns at being checked.
	if e.turn++; e.turn >= len(e.padIDs) {
		e.turn, e.round = 0, e.round+1
	}
	for i, id := range e.padIDs {
		for int(id) >= len(e.pads) {
			e.pads = append(e.pads, nil)
		}
		if pad := e.pads[id]; pad == nil || i == e.turn && pad.replaced(e.round) || e.rescan && pad.reshaped() {
			pad.disconnect()
			e.pads[id] = connectEnginePad(port, id)
		}
		e.pads[id].poll(port.hub.tick)
	}
	for id, pad := range e.pads {
		if pad != nil && pad.seenAt != port.hub.tick {
			pad.disconnect()
			e.pads[id] = nil
		}
	}
	e.rescan = false
}
