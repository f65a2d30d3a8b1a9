//go:build !js

package engine

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input/mapping"
)

// page has work to do only in a browser.
type page struct{}

func openPage() *page { return nil }

func (*page) close() {}

func (*page) wheel() (left, up float64) { return ebiten.Wheel() }

func (*page) takeCanceled(ids []int) []int { return ids }

func pageSize() (size image.Point, ok bool) { return image.Point{}, false }

func hasActuator(mapping.GUID, string) bool { return false }
