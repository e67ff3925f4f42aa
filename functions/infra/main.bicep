// Bubbleplan on Flex Consumption. `npm run deploy` applies this, then publishes the code.

param location string = resourceGroup().location

@allowed(['22', '24'])
param nodeVersion string = '24'

@description('Caps each scale group, not the app. Calls are one group and jobs another, so twice as many can run.')
@minValue(1)
@maxValue(1000)
param maximumInstances int = 40

// Excel on the web fetches functions.json from origins that differ by region. Any origin is safe: a caller needs a
// customer key, and no cookie is ever sent.
@description('Origins that may call the app from a browser.')
param allowedOrigins array = ['*']

@description('2048 has one core, which a solve uses in full.')
param memoryMb int = 2048

@description('Instances that are kept warm, and billed, by scale group.')
param alwaysReady array = []

// A deployment replaces every app setting, so the script passes back those that it finds.
@description('App settings to keep. Those that this template sets win.')
@secure()
param appSettings object = {}

@description('Tags to keep, by resource type in lower case.')
param tags object = {}

var suffix = uniqueString(resourceGroup().id)
var packageContainer = 'package'

var roles = {
  blobOwner: 'b7e6dc6d-f1e8-4753-8033-0f276bb0955b'
  queueContributor: '974c5e8b-45b9-4653-ba55-5f855dd0fb88'
  tableContributor: '0a9a7e1f-b9d0-4cc4-a60d-0319b160aaa3'
  metricsPublisher: '3913510d-42f4-4e42-8a64-420c390055eb'
}

resource identity 'Microsoft.ManagedIdentity/userAssignedIdentities@2023-01-31' = {
  name: 'bubbleplan-${suffix}'
  location: location
  tags: tags[?'microsoft.managedidentity/userassignedidentities'] ?? {}
}

resource storage 'Microsoft.Storage/storageAccounts@2023-05-01' = {
  name: 'bubbleplan${suffix}'
  location: location
  tags: tags[?'microsoft.storage/storageaccounts'] ?? {}
  kind: 'StorageV2'
  sku: { name: 'Standard_LRS' }
  properties: {
    allowBlobPublicAccess: false
    allowSharedKeyAccess: false
    minimumTlsVersion: 'TLS1_2'
    supportsHttpsTrafficOnly: true
  }

  resource blobs 'blobServices' = {
    name: 'default'

    resource package 'containers' = {
      name: packageContainer
    }
  }

  // The app deletes fleets and results when they expire. This catches any that it misses.
  resource expiry 'managementPolicies' = {
    name: 'default'
    properties: {
      policy: {
        rules: [
          {
            name: 'expired'
            type: 'Lifecycle'
            definition: {
              filters: { blobTypes: ['blockBlob'], prefixMatch: ['jobs/', 'results/'] }
              actions: { baseBlob: { delete: { daysAfterModificationGreaterThan: 14 } } }
            }
          }
        ]
      }
    }
  }
}

resource logs 'Microsoft.OperationalInsights/workspaces@2023-09-01' = {
  name: 'bubbleplan-${suffix}'
  location: location
  tags: tags[?'microsoft.operationalinsights/workspaces'] ?? {}
  properties: {
    sku: { name: 'PerGB2018' }
    retentionInDays: 30
    workspaceCapping: { dailyQuotaGb: 1 }
  }
}

resource insights 'Microsoft.Insights/components@2020-02-02' = {
  name: 'bubbleplan-${suffix}'
  location: location
  tags: tags[?'microsoft.insights/components'] ?? {}
  kind: 'web'
  properties: {
    Application_Type: 'web'
    WorkspaceResourceId: logs.id
    DisableLocalAuth: true
  }
}

resource appUsesStorage 'Microsoft.Authorization/roleAssignments@2022-04-01' = [
  for role in [roles.blobOwner, roles.queueContributor, roles.tableContributor]: {
    name: guid(storage.id, identity.id, role)
    scope: storage
    properties: {
      roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', role)
      principalId: identity.properties.principalId
      principalType: 'ServicePrincipal'
    }
  }
]

resource appWritesLogs 'Microsoft.Authorization/roleAssignments@2022-04-01' = {
  name: guid(insights.id, identity.id, roles.metricsPublisher)
  scope: insights
  properties: {
    roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', roles.metricsPublisher)
    principalId: identity.properties.principalId
    principalType: 'ServicePrincipal'
  }
}

// Whoever deploys can run `bubbleplan keys`. Fleets are blobs, which this role cannot read.
resource deployerManagesKeys 'Microsoft.Authorization/roleAssignments@2022-04-01' = {
  name: guid(storage.id, deployer().objectId, roles.tableContributor)
  scope: storage
  properties: {
    roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', roles.tableContributor)
    principalId: deployer().objectId
  }
}

resource plan 'Microsoft.Web/serverfarms@2024-04-01' = {
  name: 'bubbleplan-${suffix}'
  location: location
  tags: tags[?'microsoft.web/serverfarms'] ?? {}
  kind: 'functionapp'
  sku: { name: 'FC1', tier: 'FlexConsumption' }
  properties: { reserved: true }
}

var settings = union(appSettings, {
  AzureWebJobsStorage__accountName: storage.name
  AzureWebJobsStorage__credential: 'managedidentity'
  AzureWebJobsStorage__clientId: identity.properties.clientId
  APPLICATIONINSIGHTS_CONNECTION_STRING: insights.properties.ConnectionString
  APPLICATIONINSIGHTS_AUTHENTICATION_STRING: 'Authorization=AAD;ClientId=${identity.properties.clientId}'
  BUBBLEPLAN_MEMORY_MB: string(memoryMb)
})

resource app 'Microsoft.Web/sites@2024-04-01' = {
  name: 'bubbleplan-${suffix}'
  location: location
  tags: tags[?'microsoft.web/sites'] ?? {}
  kind: 'functionapp,linux'
  identity: {
    type: 'UserAssigned'
    userAssignedIdentities: { '${identity.id}': {} }
  }
  properties: {
    serverFarmId: plan.id
    httpsOnly: true
    siteConfig: {
      minTlsVersion: '1.2'
      cors: { allowedOrigins: allowedOrigins, supportCredentials: false }
      appSettings: map(items(settings), setting => { name: setting.key, value: setting.value })
    }
    functionAppConfig: {
      runtime: { name: 'node', version: nodeVersion }
      scaleAndConcurrency: {
        instanceMemoryMB: memoryMb
        maximumInstanceCount: maximumInstances
        alwaysReady: alwaysReady
        // Polls count too. The solver has a thread for each of these calls.
        triggers: { http: { perInstanceConcurrency: 4 } }
      }
      deployment: {
        storage: {
          type: 'blobContainer'
          value: '${storage.properties.primaryEndpoints.blob}${packageContainer}'
          authentication: { type: 'UserAssignedIdentity', userAssignedIdentityResourceId: identity.id }
        }
      }
    }
  }
  dependsOn: [appUsesStorage, storage::blobs::package]
}

output appName string = app.name
output origin string = 'https://${app.properties.defaultHostName}'
output storageAccount string = storage.name
