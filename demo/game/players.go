package game

import (
	"fmt"
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/demo/art"
	"github.com/ohashi-go/ohashi/demo/controls"
)

const maxPlayers = 4

// reseat replaces the players with new ones who hold no device yet.
func (g *Game) reseat(count int, seating bindings.Seating) {
	g.dismiss(func(*donburi.Entry) bool { return true })
	for index := range count {
		g.players = append(g.players, bindings.AddPlayer(g.world, g.tables[index]))
	}
	g.system.SetSeating(seating)
}

// dismiss removes some of the players, and with them their seats and ships.
func (g *Game) dismiss(goes func(*donburi.Entry) bool) {
	g.players = slices.DeleteFunc(g.players, func(player *donburi.Entry) bool {
		if !goes(player) {
			return false
		}
		player.Remove()
		return true
	})
}

func (g *Game) seatChanged(world donburi.World, e bindings.SeatEvent) {
	if g.system.Seating() == bindings.Solo {
		return // nobody has joined yet
	}
	player, device := world.Entry(e.Player), e.Device.Info().Name
	switch e.Change {
	case bindings.SeatJoined:
		g.log(name(player), " joins with ", device)
	case bindings.SeatLost:
		g.log(name(player), " has lost ", device)
	case bindings.SeatRegained:
		g.log(name(player), " is back with ", device)
	}
	_ = g.system.SetLED(player, art.PlayerColor(seat(player).Index)) // few pads have a light
}

func name(player *donburi.Entry) string { return fmt.Sprint("P", seat(player).Index+1) }

func hasLostDevice(player *donburi.Entry) bool { return len(seat(player).Missing()) > 0 }

func hasDevice(player *donburi.Entry) bool { return !hasLostDevice(player) }

// playerAt returns the player in a seat, or nil.
func (g *Game) playerAt(index int) *donburi.Entry {
	return g.firstPlayer(func(player *donburi.Entry) bool { return seat(player).Index == index })
}

func (g *Game) firstPlayer(fits func(*donburi.Entry) bool) *donburi.Entry {
	if at := slices.IndexFunc(g.players, fits); at >= 0 {
		return g.players[at]
	}
	return nil
}

func pressedPause(player *donburi.Entry) bool { return state(player).JustPressed(controls.Pause) }
