package input

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"
)

// The errors of [Hub.Find].
var (
	ErrNoMatch        = errors.New("no device matches")
	ErrSeveralMatches = errors.New("several devices match")
)

// Devices returns the connected devices, in the order they connected. The
// slice is shared, and must not be changed.
func (h *Hub) Devices() []*Device { return slices.Clip(h.devices) }

// Device returns the connected device with an id, or nil.
func (h *Hub) Device(id DeviceID) *Device {
	return h.first(func(d *Device) bool { return d.id == id })
}

// Keyboard returns the first keyboard, which includes the mouse, or nil.
func (h *Hub) Keyboard() *Device {
	return h.first(func(d *Device) bool { return d.info.Class == Keyboard })
}

// ForPlayer returns the first gamepad with a player index, else the first
// keyboard with it, or nil.
func (h *Hub) ForPlayer(index int) *Device {
	for _, class := range [...]Class{Gamepad, Keyboard} {
		d := h.first(func(d *Device) bool { return d.info.Class == class && d.PlayerIndex() == index })
		if d != nil && index >= 0 {
			return d
		}
	}
	return nil
}

// Find returns the one device whose name matches a pattern, as for
// [Hub.FindAll]. Its error wraps [ErrNoMatch] or [ErrSeveralMatches] otherwise.
func (h *Hub) Find(pattern string) (*Device, error) {
	found, err := h.FindAll(pattern)
	switch {
	case err != nil:
		return nil, err
	case len(found) == 0:
		return nil, fmt.Errorf("%w %q", ErrNoMatch, pattern)
	case len(found) == 1:
		return found[0], nil
	}
	names := make([]string, len(found))
	for i, d := range found {
		names[i] = d.info.Name
	}
	return nil, fmt.Errorf("%w %q: %q", ErrSeveralMatches, pattern, names)
}

// FindAll returns the devices whose whole name matches a glob, in any letter
// case: * stands for any text, ? for a character and [a-c] for one of a range.
// The error is for a malformed pattern.
func (h *Hub) FindAll(pattern string) ([]*Device, error) {
	// To path.Match a slash is special, and in a name it is not.
	fold := func(s string) string { return strings.ReplaceAll(strings.ToLower(s), "/", "\x00") }
	if _, err := path.Match(fold(pattern), ""); err != nil {
		return nil, fmt.Errorf("%q: %w", pattern, err)
	}
	var found []*Device
	for _, d := range h.devices {
		if ok, _ := path.Match(fold(pattern), fold(d.info.Name)); ok {
			found = append(found, d)
		}
	}
	return found, nil
}

func (h *Hub) first(match func(*Device) bool) *Device {
	if i := slices.IndexFunc(h.devices, match); i >= 0 {
		return h.devices[i]
	}
	return nil
}
