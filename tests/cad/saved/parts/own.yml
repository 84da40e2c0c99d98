family: guide-roller
maker: A test
document: None
edition: undated
parts:
  - part: Own 52
    ratings: {Cw: 10000, Fr: 9000, Fa: 4000, X: 1, Y: 3, alpha: 40, De: 52, bearing: roller}
