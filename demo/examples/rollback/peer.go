package main

import "github.com/ohashi-go/ohashi/actions"

// peer is one machine's copy of the match.
type peer struct {
	agreed match               // up to the last tick for which both frames have come
	shown  match               // from there to the present, with guesses
	frames [2][]*actions.Frame // each player's, from the agreed tick on
}

func newPeer() *peer {
	p := &peer{}
	for side := range p.agreed.states {
		p.agreed.states[side].Include(play)
	}
	return p
}

// receive takes a player's next frame. Packets must come in order.
func (p *peer) receive(side int, packet []byte) error {
	frame := p.agreed.states[side].NewFrame()
	if err := frame.UnmarshalBinary(packet); err != nil {
		return err
	}
	p.frames[side] = append(p.frames[side], frame)
	return nil
}

// update brings the match to the tick of the local player's latest frame.
func (p *peer) update(local int) error {
	for len(p.frames[0]) > 0 && len(p.frames[1]) > 0 {
		if err := p.agreed.step([2]*actions.Frame{p.frames[0][0], p.frames[1][0]}); err != nil {
			return err
		}
		p.frames[0], p.frames[1] = p.frames[0][1:], p.frames[1][1:]
	}

	// Roll back, and guess that the other player still holds what they held.
	p.shown.copyFrom(&p.agreed)
	var frames [2]*actions.Frame
	frames[1-local] = p.agreed.states[1-local].Frame()
	for _, frames[local] = range p.frames[local] {
		if err := p.shown.step(frames); err != nil {
			return err
		}
	}
	return nil
}
