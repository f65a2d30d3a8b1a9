//go:build !(linux || darwin || windows) || android || ios

package sdl_test

import (
	"errors"
	"testing"

	"github.com/ohashi-go/ohashi/input/sdl"
)

func TestOpenIsUnsupportedHere(t *testing.T) {
	if b, err := sdl.Open(nil); b != nil || !errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("got %v", err)
	}
}
