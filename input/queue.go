package input

import (
	"context"
	"errors"
	"sync"
	"time"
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

	mu      sync.Mutex
	kinds   EventKind
	ring    []Event
	head    int
	length  int
	dropped int
	closed  bool
	wake    chan struct{} // closed at the next change; nil while nobody waits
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
	q := &Queue{filter: o.Filter, kinds: o.Kinds, ring: make([]Event, o.Capacity)}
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
			if q.isClosed() {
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
	if q.filter != nil && !q.filter(e) {
		return false
	}
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.closed || q.kinds&e.Kind == 0 {
		return false
	}
	if q.length == len(q.ring) {
		q.dropped++
		return false
	}
	*q.at(q.length) = e
	q.length++
	q.wakeWaiters()
	return true
}

// Poll takes the oldest event, if there is one.
func (q *Queue) Poll() (Event, bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	return q.take()
}

// Peek returns the oldest event of some kinds, and leaves it in the queue.
func (q *Queue) Peek(kinds EventKind) (Event, bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for i := range q.length {
		if e := q.at(i); e.Kind&kinds != 0 {
			return *e, true
		}
	}
	return Event{}, false
}

// Wait takes the oldest event, waiting for one until ctx ends or the queue
// closes. Another goroutine must be updating the hub.
func (q *Queue) Wait(ctx context.Context) (Event, error) {
	for {
		q.mu.Lock()
		e, ok := q.take()
		if !ok && q.wake == nil {
			q.wake = make(chan struct{})
		}
		wake, closed := q.wake, q.closed
		q.mu.Unlock()

		if ok {
			return e, nil
		}
		if closed {
			return Event{}, ErrClosed
		}
		select {
		case <-wake:
		case <-ctx.Done():
			return Event{}, ctx.Err()
		}
	}
}

// SetEnabled switches kinds on or off. Switching off also discards those that wait.
func (q *Queue) SetEnabled(kinds EventKind, enabled bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if enabled {
		q.kinds |= kinds
		return
	}
	q.kinds &^= kinds
	kept := 0
	for i := range q.length {
		if e := *q.at(i); e.Kind&kinds == 0 {
			*q.at(kept) = e
			kept++
		}
	}
	q.length = kept
}

// Dropped returns how many events have found the queue full.
func (q *Queue) Dropped() int {
	q.mu.Lock()
	defer q.mu.Unlock()
	return q.dropped
}

// Close stops the queue from taking events. Those that wait can still be taken.
func (q *Queue) Close() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.closed = true
	q.wakeWaiters()
}

func (q *Queue) isClosed() bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	return q.closed
}

func (q *Queue) at(i int) *Event { return &q.ring[(q.head+i)%len(q.ring)] }

func (q *Queue) take() (Event, bool) {
	if q.length == 0 {
		return Event{}, false
	}
	e := *q.at(0)
	q.head, q.length = (q.head+1)%len(q.ring), q.length-1
	return e, true
}

func (q *Queue) wakeWaiters() {
	if q.wake != nil {
		close(q.wake)
		q.wake = nil
	}
}
