// Package vm runs an unmodified game as a guest of Ebitengine's exp/vmhost:
// tick by tick, with injected keys, mouse, touches and pads.
//
// A test package calls [Main] from its TestMain and [Start] from its tests:
//
//	func TestMain(m *testing.M) { vm.Main(m) }
//
//	func TestSpaceFires(t *testing.T) {
//		g := vm.Start(t, "./demo", nil)
//		g.Tap(ebiten.KeySpace)
//		g.Tick(10)
//		// Check g.Stdout() or g.Frame().
//	}
//
// A program wraps its work in [Run] and calls [Host.Launch].
//
// Injected input shows on the next tick and lasts until it is changed.
// Positions are pixels of the guest's window.
package vm
