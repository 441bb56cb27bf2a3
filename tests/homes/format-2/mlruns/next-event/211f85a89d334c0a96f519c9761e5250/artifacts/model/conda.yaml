channels:
- conda-forge
dependencies:
- python=3.11.7
- pip<=23.2.1
- pip:
  - mlflow==3.18.2
  - polars==2.2.0
  - scikit-learn==1.9.1
  - skops==0.16.0
name: mlflow-env
