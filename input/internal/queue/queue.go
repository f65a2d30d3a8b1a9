// Package queue is a bounded queue that any goroutine may fill, drain or wait on.
package queue

import (
	"context"
	"sync"
)

// Queue holds items of the kinds that are enabled. Kinds are bits.
type Queue[T any] struct {
	mu      sync.Mutex
	kinds   uint32
	ring    []entry[T]
	head    int
	length  int
	dropped int
	closed  bool
	wake    chan struct{} // closed at the next change; nil while nobody waits
}

type entry[T any] struct {
	kind uint32
	item T
}

// New returns an empty queue.
func New[T any](capacity int, kinds uint32) *Queue[T] {
	return &Queue[T]{kinds: kinds, ring: make([]entry[T], capacity)}
}

// Push adds an item, and reports whether it was kept.
func (q *Queue[T]) Push(kind uint32, item T) bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.closed || q.kinds&kind == 0 {
		return false
	}
	if q.length == len(q.ring) {
		q.dropped++
		return false
	}
	*q.at(q.length) = entry[T]{kind, item}
	q.length++
	q.wakeWaiters()
	return true
}

// Poll takes the oldest item, if there is one.
func (q *Queue[T]) Poll() (T, bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	return q.take()
}

// Peek returns the oldest item of some kinds, and leaves it in the queue.
func (q *Queue[T]) Peek(kinds uint32) (item T, ok bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for i := range q.length {
		if e := q.at(i); e.kind&kinds != 0 {
			return e.item, true
		}
	}
	return item, false
}

// Wait takes the oldest item, waiting for one until ctx ends. It returns
// errClosed once a closed queue is empty.
func (q *Queue[T]) Wait(ctx context.Context, errClosed error) (T, error) {
	for {
		q.mu.Lock()
		item, ok := q.take()
		if !ok && q.wake == nil {
			q.wake = make(chan struct{})
		}
		wake, closed := q.wake, q.closed
		q.mu.Unlock()

		if ok {
			return item, nil
		}
		if closed {
			return item, errClosed
		}
		select {
		case <-wake:
		case <-ctx.Done():
			return item, ctx.Err()
		}
	}
}

// SetEnabled switches kinds on or off. Switching off also discards those that wait.
func (q *Queue[T]) SetEnabled(kinds uint32, enabled bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if enabled {
		q.kinds |= kinds
		return
	}
	q.kinds &^= kinds
	kept := 0
	for i := range q.length {
		if e := *q.at(i); e.kind&kinds == 0 {
			*q.at(kept) = e
			kept++
		}
	}
	q.length = kept
}

// Dropped returns how many items have found the queue full.
func (q *Queue[T]) Dropped() int {
	q.mu.Lock()
	defer q.mu.Unlock()
	return q.dropped
}

// Close stops the queue from taking items.
func (q *Queue[T]) Close() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.closed = true
	q.wakeWaiters()
}

// Closed reports whether Close has been called.
func (q *Queue[T]) Closed() bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	return q.closed
}

func (q *Queue[T]) at(i int) *entry[T] { return &q.ring[(q.head+i)%len(q.ring)] }

func (q *Queue[T]) take() (item T, ok bool) {
	if q.length == 0 {
		return item, false
	}
	item = q.at(0).item
	q.head, q.length = (q.head+1)%len(q.ring), q.length-1
	return item, true
}

func (q *Queue[T]) wakeWaiters() {
	if q.wake != nil {
		close(q.wake)
		q.wake = nil
	}
}
