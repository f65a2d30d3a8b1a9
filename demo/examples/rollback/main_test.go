package main

import (
	"testing"

	"github.com/ohashi-go/ohashi/demo/examples/internal/scripted"
)

func TestAPeerShowsItsOwnPlayerAtOnceAndTheOtherLate(t *testing.T) {
	g := scripted.Play(t, newGame, "1 D=1\n10 end")
	if own, other := g.peers[0].shown.runners[0].x, g.peers[1].shown.runners[0].x; own != 40 || other != 0 {
		t.Errorf("the runner is at %v on its own peer, and at %v on the other", own, other)
	}
}

func TestThePeersAgreeOnceThePacketsHaveCome(t *testing.T) {
	// The second jump is pressed in the air, and kept until the landing.
	g := scripted.Play(t, newGame, `1 D=1 ArrowLeft=1 W=1 W=0
		11 D=0
		21 ArrowLeft=0
		30 W=1 W=0
		45 end`)
	first, second := g.peers[0].shown.runners, g.peers[1].shown.runners
	if first != second || first[0].x != 40 || first[1].x != -80 || first[0].height == 0 {
		t.Errorf("one peer shows %v, and the other %v", first, second)
	}
}
