package pointer

import (
	"math"
	"slices"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input"
)

// finger is one on the screen. They are kept in the order in which they landed.
type finger struct {
	id         int
	at, before dmath.Vec2
	age        int  // in ticks
	first      bool // it landed alone, and so moves the pointer
	withheld   bool // by a UI
	claimed    bool // by an on-screen control, or by the system
}

func (f finger) isGames() bool { return !f.withheld && !f.claimed }

// followFingers returns the game's two oldest, as far as it has any.
func (t *Tracker) followFingers(yielded bool) (pair [2]*finger) {
	t.touches = t.Hub.AppendTouches(t.touches[:0])
	if len(t.touches)+len(t.fingers) == 0 {
		return pair
	}
	t.lift()
	t.land(yielded)
	for i := range t.fingers {
		f := &t.fingers[i]
		if f.first && !f.claimed && (f.age == 0 || f.at != f.before) {
			t.moveTo(f.at, true)
		}
		t.Now.Withheld = t.Now.Withheld || f.withheld
		if free := slices.Index(pair[:], nil); free >= 0 && f.isGames() {
			pair[free] = f
		}
	}
	if pair[0] != nil {
		t.pressWith(pair[0], pair[1] == nil)
	}
	if pair[1] != nil && pair[1].age > 0 {
		t.judgePair(pair[0], pair[1])
	}
	return pair
}

// lift moves the fingers that stay, and drops the others.
func (t *Tracker) lift() {
	stay := t.fingers[:0]
	for _, f := range t.fingers {
		at := slices.IndexFunc(t.touches, func(touch input.Touch) bool { return touch.ID == f.id })
		f.claimed = f.claimed || t.Hub.TouchClaimed(f.id)
		if t.Press.isBy(f) && (f.claimed || !t.Hub.Focused()) {
			t.cancel()
		} else if t.Press.isBy(f) && at < 0 {
			t.release()
		}
		if at >= 0 {
			f.before, f.age = f.at, f.age+1
			if to := t.touches[at].Position; isSound(to) {
				f.at = to
			}
			stay = append(stay, f)
		}
	}
	t.fingers = stay
}

func (t *Tracker) land(yielded bool) {
	for _, touch := range t.touches {
		if !isSound(touch.Position) || slices.ContainsFunc(t.fingers, func(f finger) bool { return f.id == touch.ID }) {
			continue
		}
		t.fingers = append(t.fingers, finger{
			id: touch.ID, at: touch.Position, before: touch.Position,
			first: !slices.ContainsFunc(t.fingers, finger.isGames), withheld: yielded, claimed: t.Hub.TouchClaimed(touch.ID),
		})
	}
}

func isSound(at dmath.Vec2) bool { return math.Abs(at.X) < 1e9 && math.Abs(at.Y) < 1e9 }

// pressWith lets the game's oldest finger begin or go on with the press. One that
// lands as another lifts begins on the next tick, so that the release is seen.
func (t *Tracker) pressWith(f *finger, alone bool) {
	if f.first && f.age <= 1 && !t.Press.Down && !t.Now.Ended {
		t.begin(Press{finger: f.id, Origin: f.before, spoiled: !t.started && !t.Trusting})
	}
	if !t.Press.isBy(*f) {
		return
	}
	if !alone {
		t.Now.Canceled = t.Now.Canceled || t.Press.long
		t.Press.spoiled, t.Press.long = true, false
	}
	t.extend(f.at)
}

func (t *Tracker) judgePair(a, b *finger) {
	t.Now.Pan = a.at.Sub(a.before).Add(b.at.Sub(b.before)).DivScalar(2)
	if min(t.apart(a.at, b.at), t.apart(a.before, b.before)) < 1 {
		return // they have no spread or angle to speak of
	}
	was, is := b.before.Sub(a.before), b.at.Sub(a.at)
	t.Now.Pinch = math.Log2(is.Magnitude() / was.Magnitude())
	t.Now.Twist = math.Remainder(math.Atan2(is.Y, is.X)-math.Atan2(was.Y, was.X), 2*math.Pi) * 180 / math.Pi
}
