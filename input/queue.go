package input

import (
	"context"
	"errors"
	"time"

	"github.com/ohashi-go/ohashi/input/internal/queue"
)

// ErrClosed is returned by [Queue.Wait] once a closed queue is empty.
var ErrClosed = errors.New("the event queue is closed")

// QueueOptions configures a [Queue].
type QueueOptions struct {
	// Kinds are the events to keep. The default is all.
	Kinds EventKind
	// Capacity is how many events can wait; further ones are dropped and
	// counted. The default is 1024.
	Capacity int
	// Filter, if set, keeps only the events for which it returns true. It runs
	// on the goroutine that updates the hub or pushes the event.
	Filter func(Event) bool
	// RepeatDelay, if set, makes the last key pressed repeat after that long,
	// and then each RepeatInterval, which is 33 ms by default.
	RepeatDelay, RepeatInterval time.Duration
}

// Queue holds events until a tool or editor takes them. All its methods are
// safe from any goroutine.
type Queue struct {
	filter func(Event) bool
	repeat keyRepeat // used only by the hub's goroutine
	events *queue.Queue[Event]
}

// NewQueue starts to queue the hub's events. options may be nil. While a queue
// is open every control is polled; with none, events cost nothing.
func (h *Hub) NewQueue(options *QueueOptions) *Queue {
	var o QueueOptions
	if options != nil {
		o = *options
	}
	if o.Kinds == 0 {
		o.Kinds = AllEvents
	}
	if o.Capacity <= 0 {
		o.Capacity = 1024
	}
	q := &Queue{filter: o.Filter, events: queue.New[Event](o.Capacity, uint32(o.Kinds))}
	q.repeat = keyRepeat{delay: o.RepeatDelay, interval: o.RepeatInterval}

	var stop func()
	stop = h.listen(&listener{
		kinds: AllEvents,
		call: func(e Event) {
			q.repeat.see(e, h)
			q.Push(e)
		},
		hubEnd: q.Close,
		tickEnd: func() {
			if q.events.Closed() {
				stop()
			} else if e, due := q.repeat.next(h); due {
				q.Push(e)
			}
		},
	})
	return q
}

// Push adds an event, and reports whether it was kept. An event with no kind
// becomes an [EventGame].
func (q *Queue) Push(e Event) bool {
	if e.Kind == 0 {
		e.Kind = EventGame
	}
	return (q.filter == nil || q.filter(e)) && q.events.Push(uint32(e.Kind), e)
}

// Poll takes the oldest event, if there is one.
func (q *Queue) Poll() (Event, bool) { return q.events.Poll() }

// Peek returns the oldest event of some kinds, and leaves it in the queue.
func (q *Queue) Peek(kinds EventKind) (Event, bool) { return q.events.Peek(uint32(kinds)) }

// Wait takes the oldest event, waiting for one until ctx ends or the queue
// closes. Another goroutine must be updating the hub.
func (q *Queue) Wait(ctx context.Context) (Event, error) { return q.events.Wait(ctx, ErrClosed) }

// SetEnabled switches kinds on or off. Switching off also discards those that wait.
func (q *Queue) SetEnabled(kinds EventKind, enabled bool) {
	q.events.SetEnabled(uint32(kinds), enabled)
}

// Dropped returns how many events have found the queue full.
func (q *Queue) Dropped() int { return q.events.Dropped() }

// Close stops the queue from taking events. Those that wait can still be taken.
func (q *Queue) Close() { q.events.Close() }

const defaultRepeatInterval = 33 * time.Millisecond

// keyRepeat says the last key pressed again while it is held, as a text field expects.
type keyRepeat struct {
	delay, interval time.Duration
	key             Event
	dueAt           time.Duration
}

func (r *keyRepeat) see(e Event, h *Hub) {
	if r.delay > 0 && e.Kind == EventKey && e.Value > 0 && e.Control.Modifier() == 0 {
		r.key, r.dueAt = e, h.clock.Now+h.clock.Span(r.delay)
	}
}

func (r *keyRepeat) next(h *Hub) (e Event, due bool) {
	keyboard := h.Device(r.key.Device)
	if !keyboard.Pressed(r.key.Control) {
		r.key = Event{}
		return Event{}, false
	}
	if h.clock.Now < r.dueAt {
		return Event{}, false
	}
	if r.interval <= 0 {
		r.interval = defaultRepeatInterval
	}
	r.dueAt = h.clock.Now + h.clock.Span(r.interval)
	e = r.key
	e.Tick, e.Repeat, e.Modifiers = h.tick, true, keyboard.Modifiers()
	return e, true
}
