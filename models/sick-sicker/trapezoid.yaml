extends: model.yaml
title: Sick-Sicker, with a half-cycle correction
counting: trapezoid
