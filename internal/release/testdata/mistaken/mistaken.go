//go:build android || ios

// Package mistaken has a mistake that only a phone's build would meet.
package mistaken

import "github.com/hajimehoshi/ebiten/v2"

func shake() { ebiten.Vibrate("hard") }
