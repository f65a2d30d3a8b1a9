package nav

import (
	"slices"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// hand is what the pointer is made from.
type hand struct {
	touches  []input.Touch
	finger   int // the id of the touch that is followed
	touching bool
	mouseAt  dmath.Vec2 // in pixels
	seen     bool       // mouseAt is known
}

func (n *Navigator) point(canvas *ui.Canvas) {
	h, p := &n.hand, &n.Pointer
	h.touches = n.system.Hub().AppendTouches(h.touches[:0])
	if !h.touching && len(h.touches) > 0 {
		h.touching, h.finger = true, h.touches[0].ID
	}
	p.Wheel = 0
	switch i := slices.IndexFunc(h.touches, func(t input.Touch) bool { return t.ID == h.finger }); {
	case i >= 0:
		p.Track(canvas.Units(h.touches[i].Position), true)
	case h.touching:
		p.Track(p.At, false)
		h.touching = len(h.touches) > 0
	default:
		n.followMouse(canvas)
	}
	if !n.system.Hub().Focused() { // everything reads as let go, which is no click
		p.Abandon()
		p.Down, p.Moved, h.seen = true, false, false
	}
}

// followMouse leaves the pointer where a finger left it, until the mouse is used.
func (n *Navigator) followMouse(canvas *ui.Canvas) {
	h, p, mouse := &n.hand, &n.Pointer, n.mouse()
	position, down := mouse.Vector(input.MousePosition), mouse.Pressed(input.MouseLeft)
	at := p.At
	if down || h.seen && position != h.mouseAt {
		at = canvas.Units(position)
	}
	h.mouseAt, h.seen = position, true
	p.Track(at, down)
	p.Wheel = mouse.Value(input.WheelDown) - mouse.Value(input.WheelUp)
}

// mouse returns the owner's mouse or one that nobody holds. A nil device reads as rest.
func (n *Navigator) mouse() *input.Device {
	for _, d := range n.system.Hub().Devices() {
		if d.Info().Class == input.Keyboard && (d.PlayerIndex() < 0 || slices.Contains(n.devices, d)) {
			return d
		}
	}
	return nil
}
