package conformance_test

import (
	"testing"

	"github.com/ohashi-go/ohashi/input"
)

func TestVirtualConforms(t *testing.T) {
	conform(t, subject{open: func(*testing.T) bench { return &virtualBench{} }})
}

type virtualBench struct{ input.Virtual }

func (b *virtualBench) backend() input.Backend         { return &b.Virtual }
func (*virtualBench) tick(_ *testing.T, update func()) { update() }

func (b *virtualBench) plug(t *testing.T, info input.Info) hardware {
	d, err := b.Attach(info)
	if err != nil {
		t.Fatal(err)
	}
	return virtualHardware{d}
}

type virtualHardware struct{ *input.VirtualDevice }

func (h virtualHardware) set(c input.Control, value float64) { h.Set(c, value) }
func (h virtualHardware) setHat(mask uint8)                  { h.SetHat(0, mask) }
func (h virtualHardware) unplug()                            { h.Disconnect() }
func (h virtualHardware) motors() (left, right float64)      { return h.LastRumble.Left, h.LastRumble.Right }
