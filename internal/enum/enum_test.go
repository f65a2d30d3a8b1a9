package enum_test

import (
	"testing"

	"github.com/ohashi-go/ohashi/internal/enum"
)

func TestValuesAndBitsAreNamed(t *testing.T) {
	for want, got := range map[string]string{
		"b":    enum.Name(uint8(1), "a", "b"),
		"2":    enum.Name(uint8(2), "a", "b"),
		"a+c":  enum.Bits(uint8(13), "+", "a", "b", "c"),
		"none": enum.Bits(uint32(0), "+", "a"),
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
