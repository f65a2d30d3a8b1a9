package engine

import (
	"runtime"
	"strings"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
)

// rumbles reports whether Ebitengine can shake the pad.
func (p *Pad) rumbles() bool {
	const xinput = "78696e707574" // on Windows, the others are DirectInput devices
	return runtime.GOOS != "android" && (runtime.GOOS != "windows" || strings.HasPrefix(p.guid, xinput))
}

// Motors are those of one pad.
type Motors struct{ id ebiten.GamepadID }

// Run replaces the rumble before it.
func (m *Motors) Run(strong, weak float64, d time.Duration) {
	ebiten.VibrateGamepad(m.id, &ebiten.VibrateGamepadOptions{Duration: d, StrongMagnitude: strong, WeakMagnitude: weak})
}

// Close is called when the pad has left.
func (m *Motors) Close() {}
