# Only the ratings that the worked examples print. Model-labelled: transcribed by a model.
format: 1
family: guide-roller
maker: Nadella
document: Linearsysteme, 11.1 Technische Informationen, worked examples
edition: undated
parts:
  - part: RKY 52
    ratings: {Cw: 40750, Fr: 11900, Fa: 4250, X: 1, Y: 3.38, alpha: 40, De: 52, bearing: roller}
  - part: BL 252
    aliases: Rolbloc BL 252
    ratings: {Cw: 59000, Fr: 16800, Fa: 8400, X: 1, Y: 1, alpha: 45, lh: 85, bearing: roller}
  - part: PFV 35.18
    ratings: {Cw: 4570, Fr: 1500, X: 1, alpha: 40, De: 35, bearing: ball}
  - part: FRN 32 EI
    aliases: FRNR 32 EI | FRN(R) 32 EI
    ratings: {Cwr: 5600, Cwa: 2100, Fa: 950, alpha: 40, De: 32, bearing: roller}
