"""A shaft that lays out its own seats, rings, spacers and end plates round the hubs that it is given."""
