package pointer

import (
	"time"

	dmath "github.com/yohamta/donburi/features/math"
)

// trail is where a press has lately been, oldest first.
type trail struct {
	marks [64]mark
	n     int
}

type mark struct {
	time time.Duration
	at   dmath.Vec2
}

func (t *trail) start(now time.Duration, at dmath.Vec2) { t.marks[0], t.n = mark{now, at}, 1 }

// add notes a move. Marks are kept far enough apart to cover a span at any tick rate.
func (t *trail) add(now time.Duration, at dmath.Vec2, span time.Duration) {
	if t.n > 1 && t.marks[t.n-1].time-t.marks[t.n-2].time < 2*span/time.Duration(len(t.marks)) {
		t.n--
	} else if t.n == len(t.marks) {
		t.n = copy(t.marks[:], t.marks[1:])
	}
	t.marks[t.n] = mark{now, at}
	t.n++
}

// at returns where the press was at a time, or else where the trail starts.
func (t *trail) at(then time.Duration) dmath.Vec2 {
	i := t.n - 1
	for i > 0 && t.marks[i].time > then {
		i--
	}
	return t.marks[i].at
}
