package engine

import (
	"bytes"
	"math"
	"runtime"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input/mapping"
)

// rumbles reports whether Ebitengine can shake a pad on a system, as runtime.GOOS
// names it.
func rumbles(system string, guid mapping.GUID, name string) bool {
	switch system {
	case "android":
		return false
	case "windows":
		return isXInput(guid) // the others are DirectInput devices
	case "darwin", "ios":
		// Ebitengine files the GameController framework's pads under Bluetooth. The
		// others are under USB, or have a name in place of the ids.
		const bluetooth = 0x05
		return guid[0] == bluetooth && guid.Vendor() != 0
	case "js":
		return hasActuator(guid, name)
	}
	return true
}

func isXInput(guid mapping.GUID) bool { return bytes.HasPrefix(guid[:], []byte("xinput")) }

// A driver is what runs a pad's motors, and the game loop that it depends on.
type driver struct {
	vibrate func(strong, weak float64, d time.Duration)
	// longest is the longest rumble that it takes.
	longest time.Duration
	// endsInPoll says that motors run on past their time until the loop next polls.
	endsInPoll bool
	tick       func() int64
	// runsUnfocused reports whether the loop ticks without the focus.
	runsUnfocused func() bool
}

func driverOf(id ebiten.GamepadID) driver {
	d := driver{
		vibrate: func(strong, weak float64, d time.Duration) {
			ebiten.VibrateGamepad(id, &ebiten.VibrateGamepadOptions{Duration: d, StrongMagnitude: strong, WeakMagnitude: weak})
		},
		longest: math.MaxInt64, tick: ebiten.Tick, runsUnfocused: ebiten.IsRunnableOnUnfocused,
	}
	switch runtime.GOOS {
	case "js":
		d.longest = 5 * time.Second // Chromium plays nothing at all of a longer one
	case "linux":
		d.longest = math.MaxUint16 * time.Millisecond
	case "windows", "darwin", "ios":
		d.endsInPoll = true
	}
	return d
}
