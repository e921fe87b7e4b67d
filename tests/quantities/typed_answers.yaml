# Model-labelled answers: the verdict that each typed text earns against a key, at 1 % with bounds included.
- key: 25.1327
  unit: kN*m
  correct:
    - "25.13"
    - "25.13 kN*m"
    - "25.13 kN·m"
    - "25.13 kN-m"
    - "25.13kNm"
    - "25.13 kN m"
    - "25.13 kN.m"
    - "25.13 KN-m"
    - "25133 N-m"
    - "25133 Nm"
    - "25 133 N·m"
    - "25.13e6 N-mm"
    - "2.513 x 10^7 Nmm"
    - "2.513×10⁷ N·mm"
    - "25,132,741 N-mm"
    - "2,51,32,741 N-mm"
    - "25,13"
    - "25,13 kNm"
    - "8*pi"
    - "8π kN·m"
    - "T = 25.13 kN-m"
    - "  25.13  "
    - "25.13\u00a0kN·m"
    - "18537 lb-ft"
    - "25.1"
    - "+25.13"
    - "２５．１３"
    - "≈ 25.1 kN·m"
  wrong:
    - "25.13 N-m"
    - "50.27"
    - "-25.13"
    - "25.5"
    - "25133"
    - "2.513"
  unreadable:
    - "25.13 kN"
    - "25.13 MPa"
    - "25,133"
    - "twenty five"
    - "25.13 or 26"
    - "25..13"
    - "25.13 kNx"
    - "nan"
    - "inf"
    - "1/0"
    - "9^9^9^9"
    - "__import__('os')"
- key: 6872.23
  unit: lbf*ft
  correct:
    - "6872"
    - "6,872.23"
    - "6872 lb-ft"
    - "6872 ft-lb"
    - "6872 ft·lbf"
    - "6872 lb ft"
    - "82467 lb-in"
    - "82.47 kip·in"
    - "9.317 kN-m"
- key: 20.0535
  unit: MPa
  correct:
    - "20.05 MPa"
    - "20.05 Mpa"
    - "20.05 mpa"
    - "20.05 N/mm2"
    - "20.05 N/mm^2"
    - "20.05 N/mm²"
    - "20.05 MN/m^2"
    - "2.005E+07 Pa"
    - "2908 psi"
    - "2.91 ksi"
    - "20.05 megapascals"
  wrong:
    - "20.05 kPa"
    - "20.05 N/m^2"
  unreadable:
    - "20.05 N/mm"
- key: 10053096
  unit: mm**4
  correct:
    - "1.005e7 mm^4"
    - "10.05*10^6 mm4"
    - "10 053 096 mm⁴"
    - "1005 cm^4"
    - "3200000pi"
- key: 0.875
  unit: inch
  correct:
    - "7/8"
    - "7/8 in"
    - ".875\""
    - "0,875"
    - "22.2 mm"
- key: 1.5
  unit: inch
  correct:
    - "1 1/2 in"
    - "1½"
- key: 68.18
  unit: kN
  correct:
    - "68180 N"
    - "68.18 KN"
    - "68.18 kn"
    - "68.18 × 10³ N"
  unreadable:
    - "68.18 kg"
- key: 1.0808
  unit: deg
  correct:
    - "1.08°"
    - "1.08 degrees"
    - "0.01886 rad"
- key: 720
  unit: rpm
  correct:
    - "720 r.p.m."
    - "720 rev/min"
    - "75.4 rad/s"
- key: -15.46
  unit: MPa
  correct:
    - "−15.46"
    - "–15.46 MPa"
  wrong:
    - "15.46"
- key: 100
  unit: mm
  correct:
    - "101"
    - "99"
  wrong:
    - "101.01"
    - "98.99"
- key: 2.0e-09
  unit: m
  wrong:
    - "0"
    - "3e-9"
