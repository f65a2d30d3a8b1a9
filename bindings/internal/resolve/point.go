package resolve

import (
	"image"
	"slices"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings/internal/pointer"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/input"
)

// Screen is what the game has said of a player's screen.
type Screen struct {
	Bounds     image.Rectangle
	Anchor     dmath.Vec2
	OverTarget bool
}

// Points reports whether the resolver has a pointer, or needs its Screen.
func (r *Resolver) Points() bool { return r.screen != nil || r.pointer != nil }

// SetScreen must be called on each tick on which the resolver points.
func (r *Resolver) SetScreen(s Screen) {
	if r.screen != nil {
		*r.screen = s
	}
}

// pointed is what an action remembers of the pointer.
type pointed struct {
	by      source
	movedAt int        // the tick of the latest move that it has followed, plus one
	at      dmath.Vec2 // a cursor, or the last click of a multitap
}

// source is who has an action that a pointer and a stick share.
type source uint8

const (
	byNobody source = iota
	byPointer
	byStick
)

func (a *action) setAnchor(anchor dmath.Vec2) {
	if anchor.Sub(anchor) != (dmath.Vec2{}) { // NaN or infinite
		return
	}
	for i := range a.bindings {
		for j, s := range a.bindings[i].steps {
			if s.Kind == shape.Toward {
				a.bindings[i].steps[j].A, a.bindings[i].steps[j].B = anchor.X, anchor.Y
			}
		}
	}
}

// point gives an action to the source that moved last, and moves its cursor.
func (r *Resolver) point(a *action, tick *Tick) {
	p := a.pointed
	var push, place dmath.Vec2
	stirred, hasPlace, hasStick := false, false, false
	for i := range a.bindings {
		b := &a.bindings[i]
		value, m := dmath.NewVec2(b.x, b.y), &b.members[0]
		if m.control.kind != input.KindPosition {
			stirred, hasStick = stirred || b.stirred, true
			if b.role == pushes && value.Magnitude() > push.Magnitude() {
				push = value
			}
		} else if place, hasPlace = value, true; m.passes() && (b.name == nil || b.on) && m.control.since >= p.movedAt {
			p.by, p.movedAt, p.at = byPointer, m.control.since+1, value
		}
	}
	if p.by == byNobody && a.set.on {
		if p.at = centre(r.screen.Bounds); hasPlace && (!hasStick || r.screen.Bounds.Empty()) {
			p.at = place
		}
	}
	if stirred {
		p.by = byStick
	}
	if a.pointing == pushes && p.by == byStick {
		if r.screen.OverTarget {
			push = push.MulScalar(r.table.OverTarget)
		}
		p.at = inside(p.at.Add(push.DivScalar(tick.Hub.Scale())), r.screen.Bounds)
	}
}

func centre(r image.Rectangle) dmath.Vec2 {
	return dmath.NewVec2(float64(r.Min.X+r.Max.X)/2, float64(r.Min.Y+r.Max.Y)/2)
}

func inside(v dmath.Vec2, r image.Rectangle) dmath.Vec2 {
	if r.Empty() {
		return v
	}
	return dmath.NewVec2(min(max(v.X, float64(r.Min.X)), float64(r.Max.X)), min(max(v.Y, float64(r.Min.Y)), float64(r.Max.Y)))
}

// clickedElsewhere reports whether a press is a click or a touch far from the one before.
func (r *Resolver) clickedElsewhere(a *action, tick *Tick) bool {
	for m := range a.members() {
		c, p := m.control, a.pointed
		if !m.binding.holds || !c.down || c.kind != input.KindMouseButton && c.rare.gesture == nil {
			continue
		}
		before := *p
		if p.by, p.at = byPointer, c.device.Vector(input.MousePosition); c.rare.gesture != nil {
			p.at = c.rare.gesture.Press.Origin
		}
		return before.by == byPointer && p.at.Distance(before.at)*tick.Hub.Scale() > r.table.Pointer.Near
	}
	a.pointed.by = byNobody
	return false
}

// Pointer returns the player's pointer, or nil if it is neither bound nor wanted.
func (r *Resolver) Pointer(wanted bool, tick *Tick) *pointer.Tracker {
	if wanted && r.pointer == nil && slices.ContainsFunc(r.devices, isKeyboard) {
		return r.tracker(tick, false)
	}
	return r.pointer
}

// tracker returns the player's pointer, and makes it if need be.
func (r *Resolver) tracker(tick *Tick, trusting bool) *pointer.Tracker {
	if r.pointer == nil {
		r.pointer = &pointer.Tracker{Hub: tick.Hub, Clock: &tick.Clock, Trusting: trusting}
		r.linkPointer()
	}
	return r.pointer
}

func (r *Resolver) linkPointer() {
	r.pointer.Rule = r.table.Pointer
	r.pointer.SetMice(r.devicesOf(input.Keyboard))
}

func isKeyboard(d *input.Device) bool { return d.Info().Class == input.Keyboard }
