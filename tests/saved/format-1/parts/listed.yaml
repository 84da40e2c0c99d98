family: ball-bushing
maker: Made up
document: None
edition: undated
parts:
  - part: Saved 12
    ratings: {C: 450 N, C0: 700 N, basis: 50 km, bore: 12, length: 30}
